import { useState, type ReactNode } from 'react';
import { ANY_ORDER_FIELD, TARGET_FIELDS, type OptimizeTarget } from '../../core/optimize-settings';
import { withValueAt } from '../../core/field';
import { CLASS_OPTIONS, findTargetClass, TARGET_VALUES } from '../../state/optimize/targets';
import { editSettings, type StockedDesign } from '../../state/optimize/stock';
import { Card } from '../controls/Card';
import { FieldInput } from '../controls/FieldInput';
import { Segmented } from '../controls/Segmented';
import { Select } from '../controls/Select';
import { Term } from '../controls/Term';
import { DepthInput } from '../design/DepthInput';
import styles from './optimize.module.css';
import { MARGIN_HELP } from './text';

const NO_CLASS = 'none';
const OPTIONS = [{ value: NO_CLASS, label: 'No class: values only' }, ...CLASS_OPTIONS];
const BALANCE = { balanced: 'Balanced', unbalanced: 'Unbalanced' };

interface Props {
  readonly design: StockedDesign;
  /** The search is for one depth. */
  readonly sized?: boolean;
}

export function TargetCard({ design, sized }: Props): ReactNode {
  const { target } = design.optimize;
  const named = target.class === undefined ? undefined : findTargetClass(target.class);
  const balancedOnly = named?.standard.balancedOnly === true;
  const balanced = balancedOnly || design.optimize.balanced !== false;
  const valued = TARGET_VALUES.filter((key) => target[key] !== undefined).length;
  const [opened, setOpened] = useState(valued > 0);
  const set = (key: keyof OptimizeTarget, value: unknown): void =>
    editSettings(design, { target: withValueAt(target, key, value) });
  return (
    <Card
      title="Target"
      actions={
        named?.list.help && (
          <span className="muted small">
            <Term means={named.list.help}>About classes</Term>
          </span>
        )
      }
    >
      <Select
        label="Class"
        options={OPTIONS}
        value={target.class === undefined ? NO_CLASS : named?.name}
        placeholder={target.class}
        onChange={(name) => set('class', name === NO_CLASS ? undefined : name)}
      />
      <div className={styles.fields}>
        {sized && <DepthInput />}
        <FieldInput
          field={TARGET_FIELDS.margin}
          value={target.margin}
          placeholder="none"
          help={MARGIN_HELP}
          onChange={(value) => set('margin', value)}
        />
      </div>
      <details
        open={opened || target.class === undefined}
        onToggle={(event) => setOpened(event.currentTarget.open)}
      >
        <summary>Minimum strength or stiffness{valued > 0 && ` (${valued} set)`}</summary>
        <div className={styles.fields}>
          {TARGET_VALUES.map((key) => (
            <FieldInput
              key={key}
              field={TARGET_FIELDS[key]}
              value={target[key]}
              placeholder="any"
              onChange={(value) => set(key, value)}
            />
          ))}
        </div>
      </details>
      <div className="row">
        <Segmented
          label="Balance"
          options={BALANCE}
          disabled={balancedOnly}
          value={balanced ? 'balanced' : 'unbalanced'}
          onChange={(value) => editSettings(design, { balanced: value === 'balanced' })}
        />
        <span className="muted small">
          {balanced ? 'The same either way up.' : 'Installed bottom in tension.'}
        </span>
      </div>
      <FieldInput
        field={ANY_ORDER_FIELD}
        value={design.optimize.anyOrder}
        onChange={(value) => editSettings(design, { anyOrder: value === true || undefined })}
      />
    </Card>
  );
}
