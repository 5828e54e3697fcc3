import type { ReactNode } from 'react';
import { DESIGN_FIELDS, ZONE_FIELDS } from '../../../core/design';
import type { NumberField } from '../../../core/field';
import { withSetting } from '../../../registry/edits';
import { isReinforcement } from '../../../core/grade';
import { LAMINATING_FACTOR_FIELD } from '../../../standards/d7199/inputs';
import { zoneName, type Layup } from '../../../core/layup';
import { editDesign } from '../../../state/design';
import { Card } from '../../controls/Card';
import { NumberInput } from '../../controls/NumberInput';
import styles from './reinforced.module.css';

const setValue = (path: string) => (value?: number) =>
  void editDesign((design) => withSetting(design, path, value));

function setThickness(index: number, thickness: number): void {
  editDesign((design) => ({
    ...design,
    zones: design.zones.map((zone, at) => (at === index ? { ...zone, thickness } : zone)),
  }));
}

export function Controls({ layup }: { readonly layup: Layup }): ReactNode {
  const { beams, seed, span } = DESIGN_FIELDS;
  const whole = (field: NumberField, value: number): ReactNode => (
    <NumberInput label={field.label} range={field} value={value} onChange={setValue(field.path)} />
  );
  return (
    <Card aria-label="Test set-up" className="screen-only">
      <div className={styles.fields}>
        {layup.zones.map(
          (zone, index) =>
            isReinforcement(zone.grade) && (
              <NumberInput
                key={index}
                label={`${zone.grade.id} ${zone.laminations > 1 ? 'layer' : 'thickness'}, ${zoneName(zone)}`}
                range={ZONE_FIELDS.thickness}
                value={zone.thickness}
                onChange={(thickness) => setThickness(index, thickness)}
              />
            ),
        )}
        <NumberInput
          label="Span"
          range={span}
          value={layup.span}
          onChange={setValue(span.path)}
          onClear={setValue(span.path)}
        />
        <NumberInput
          label="Laminating factor λ"
          range={LAMINATING_FACTOR_FIELD}
          value={layup.design.d7199?.laminatingFactor}
          placeholder="By Eq X1.9"
          onChange={setValue(LAMINATING_FACTOR_FIELD.path)}
          onClear={setValue(LAMINATING_FACTOR_FIELD.path)}
        />
        {whole({ ...beams, min: 1 }, layup.beams)}
        {whole(seed, layup.seed)}
      </div>
    </Card>
  );
}
