import type { ReactNode } from 'react';
import { DESIGN_FIELDS } from '../../core/design';
import { fieldName, validValue } from '../../core/field';
import { resolveLayup } from '../../core/layup';
import { MEMBER_FIELDS, SPACING_FIELD } from '../../core/member/fields';
import { withLaminations } from '../../registry/edits';
import { CODE_FIELD } from '../../registry/design-codes';
import { LAMINATIONS } from '../../state/ranges';
import { editLoaded, setField, setSpacing, type Loading } from '../../state/span/loads';
import { chooseProduct, useProduct, useProducts } from '../../state/span/sizing';
import { Badge } from '../controls/Badge';
import { Card } from '../controls/Card';
import { Checkbox } from '../controls/Checkbox';
import { NumberInput } from '../controls/NumberInput';
import { Segmented } from '../controls/Segmented';
import { Select } from '../controls/Select';
import styles from './span.module.css';
import { climateOf } from './wording';

const ENTRIES = { area: 'Per area', length: 'Per length' };

const OWN_LAYUP = 'own';

interface Props {
  readonly loading: Loading;
  /** Without the span and the section, which a span table varies. */
  readonly loadsOnly?: boolean;
}

function Size({ loading }: Props): ReactNode {
  const layup = resolveLayup(loading.design);
  return (
    <div className={styles.three}>
      {(['span', 'width'] as const).map((key) => (
        <NumberInput
          key={key}
          label={DESIGN_FIELDS[key].label}
          range={DESIGN_FIELDS[key]}
          value={layup[key]}
          onChange={(value) => setField(loading, DESIGN_FIELDS[key], value)}
        />
      ))}
      <NumberInput
        label="Laminations"
        range={LAMINATIONS}
        value={layup.laminations}
        onChange={(count) => editLoaded(loading, (design) => withLaminations(design, count))}
      />
    </div>
  );
}

function Loads({ loading }: Props): ReactNode {
  const { member, spacing, code } = loading;
  const width = spacing ?? 1;
  const load = (key: 'permanent' | 'variable'): ReactNode => {
    const field = MEMBER_FIELDS[key];
    return (
      <NumberInput
        label={field.label}
        range={spacing ? { quantity: 'areaLoad', min: 0, max: field.max / spacing } : field}
        value={member[key] / width}
        onChange={(value) => setField(loading, field, value * width)}
      />
    );
  };
  return (
    <>
      <Segmented
        label="How the loads are entered"
        options={ENTRIES}
        value={spacing ? 'area' : 'length'}
        onChange={(entry) =>
          setField(loading, SPACING_FIELD, entry === 'area' ? code.example.spacing : undefined)
        }
      />
      <div className={styles.three}>
        {load('permanent')}
        {load('variable')}
        {spacing && (
          <NumberInput
            label={SPACING_FIELD.label}
            range={SPACING_FIELD}
            value={spacing}
            onChange={(value) => setSpacing(loading, value)}
          />
        )}
      </div>
    </>
  );
}

function ProductChoice({ loading }: Props): ReactNode {
  const products = useProducts(loading);
  const product = useProduct(loading);
  if (products.length === 0) return null;
  return (
    <Select
      label="Beam"
      options={[
        { value: OWN_LAYUP, label: 'Your layup' },
        ...products.map(({ name, group }) => ({
          value: name,
          label: name,
          group: `Published: ${group}`,
        })),
      ]}
      value={product ?? OWN_LAYUP}
      onChange={(value) => chooseProduct(loading, value === OWN_LAYUP ? undefined : value)}
    />
  );
}

export function LoadsCard({ loading, loadsOnly }: Props): ReactNode {
  const { design, member, code, example } = loading;
  const number = (
    key: 'bearing' | 'deflectionLimit' | 'fireMinutes',
    label?: string,
    unit?: string,
  ): ReactNode => (
    <NumberInput
      label={label ?? MEMBER_FIELDS[key].label}
      unit={unit}
      range={MEMBER_FIELDS[key]}
      value={member[key]}
      onChange={(value) => setField(loading, MEMBER_FIELDS[key], value)}
    />
  );
  const flag = (key: 'braced' | 'selfWeight'): ReactNode => (
    <Checkbox
      label={MEMBER_FIELDS[key].label}
      checked={member[key]}
      onChange={(checked) => setField(loading, MEMBER_FIELDS[key], checked)}
    />
  );
  return (
    <Card
      className="screen-only"
      title="Beam and loads"
      actions={example && <Badge tone="warning">Example loads</Badge>}
    >
      {!loadsOnly && <Size loading={loading} />}
      <Loads loading={loading} />
      <Select
        label={MEMBER_FIELDS.load.label}
        options={MEMBER_FIELDS.load.choices}
        value={member.load}
        onChange={(value) => setField(loading, MEMBER_FIELDS.load, value)}
      />
      {flag('selfWeight')}
      {flag('braced')}
      <div className={styles.three}>
        {number('bearing')}
        {number('deflectionLimit', 'Sag limit: span /')}
        {(!code.fireLayups || member.fireMinutes > 0) && number('fireMinutes', undefined, 'min')}
      </div>
      <Select
        label="Climate"
        help={
          climateOf(loading) > member.serviceClass ? 'As the layup’s own settings say.' : undefined
        }
        options={Object.entries(code.climates).map(([value, label]) => ({ value, label }))}
        value={String(climateOf(loading))}
        onChange={(value) => setField(loading, MEMBER_FIELDS.serviceClass, Number(value))}
      />
      <Select
        label={CODE_FIELD.label}
        options={CODE_FIELD.choices}
        value={code.code}
        onChange={(value) => setField(loading, CODE_FIELD, value)}
      />
      <ProductChoice loading={loading} />
      {code.factors.length > 0 && (
        <details>
          <summary>National factors</summary>
          <div className={styles.two}>
            {code.factors.map(({ field, recommended }) => (
              <NumberInput
                key={field.path}
                label={fieldName(field)}
                range={field}
                value={validValue(design, field)}
                placeholder={String(recommended ?? 'By kind of load')}
                onChange={(value) => setField(loading, field, value)}
                onClear={() => setField(loading, field, undefined)}
              />
            ))}
          </div>
        </details>
      )}
    </Card>
  );
}
