import type { ReactNode } from 'react';
import { DESIGN_FIELDS } from '../../core/design';
import { timberGrades, withGradeValues, withOriginalValues } from '../../core/edits/grade-values';
import { withValueAt, type NumberField } from '../../core/field';
import { formatValue } from '../../core/format';
import { gradeNumber, type DefaultedPath } from '../../core/grade-fields';
import { gradeField } from '../../standards/grade-inputs';
import type { Layup } from '../../core/layup';
import { editDesign } from '../../state/design';
import { useUnits } from '../../state/settings';
import { libraryGrade } from '../../state/user-grades';
import { Card } from '../controls/Card';
import { NumberInput } from '../controls/NumberInput';
import { Select } from '../controls/Select';
import { Term } from '../controls/Term';
import { DepthInput } from '../design/DepthInput';
import styles from './virtual-test.module.css';

const setValue = (path: string) => (value?: number | string) =>
  void editDesign((design) => withValueAt(design, path, value));

/** One input for all the layup's grades. Where they differ, it shows their range. */
function GradeInput(props: { layup: Layup; path: DefaultedPath; label: string }): ReactNode {
  const { layup, path, label } = props;
  const units = useUnits();
  const field = gradeField(path);
  if (field.kind !== 'number') return null;
  const values = timberGrades(layup.design).map((grade) => gradeNumber(grade, path));
  const ends = [Math.min(...values), Math.max(...values)];
  return (
    <NumberInput
      label={label}
      range={field}
      value={ends[0] === ends[1] ? ends[0] : undefined}
      placeholder={ends.map((end) => formatValue(end, field.quantity, units)).join(' to ')}
      onChange={(value) => editDesign((design) => withGradeValues(design, path, value))}
      onClear={() => editDesign((design) => withOriginalValues(design, path, libraryGrade))}
    />
  );
}

export function TestSetup({ layup }: { readonly layup: Layup }): ReactNode {
  const { beams, seed, span, loading } = DESIGN_FIELDS;
  const setting = (field: NumberField, value: number): ReactNode => (
    <NumberInput
      label={field.label}
      range={field}
      value={value}
      onChange={setValue(field.path)}
      onClear={setValue(field.path)}
    />
  );
  return (
    <Card aria-label="Test set-up" className="screen-only">
      <div className={styles.fields}>
        {setting({ ...beams, min: 1 }, layup.beams)}
        {setting(seed, layup.seed)}
        <DepthInput />
        {setting(span, layup.span)}
        <Select
          label={loading.label}
          options={loading.choices}
          value={layup.loading}
          onChange={setValue(loading.path)}
        />
        <GradeInput layup={layup} path="boardLength" label="Board length" />
        <GradeInput layup={layup} path="tension.cov" label="Board scatter" />
        <GradeInput layup={layup} path="fingerJointCov" label="Joint scatter" />
      </div>
      <p className="muted small">
        <Term means="These are saved with the design. The seed picks the random timber: one seed always gives the same beams. Scatter is the coefficient of variation of strength; the 5 % value stays, so more scatter raises the mean. Board length and scatter set every grade in the layup. Empty a field to restore it.">
          About these settings
        </Term>
      </p>
    </Card>
  );
}
