import type { ReactNode } from 'react';
import type { Mapping } from '../../files/table/suggest';
import { TEST_KINDS, type KindId } from '../../model/test-data/kinds';
import { changeImport, useImportSession } from '../../state/test-data';
import { FieldInput } from '../controls/FieldInput';
import styles from './test-data.module.css';

/** What the table does not say about the test. */
export function TestSettings({
  kind,
  mapping,
}: {
  readonly kind: KindId;
  readonly mapping: Mapping;
}): ReactNode {
  const { settings } = useImportSession(kind);
  const mapped = Object.keys(mapping).filter((key) => mapping[key]);
  const shown = TEST_KINDS[kind].settings.filter(
    ({ applies }) => applies?.(settings, mapped) ?? true,
  );
  if (shown.length === 0) return null;
  return (
    <fieldset className={styles.settings}>
      <legend>About the test</legend>
      {shown.map(({ field, initial }) => (
        <FieldInput
          key={field.path}
          field={field}
          value={settings[field.path]}
          required={initial !== undefined}
          onChange={(value) =>
            changeImport(kind, { settings: { ...settings, [field.path]: value } })
          }
        />
      ))}
    </fieldset>
  );
}
