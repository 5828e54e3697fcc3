import type { ReactNode } from 'react';
import type { ColumnProfile } from '../../../files/table/suggest';
import { addLog, changeSort, chooseSecond, useSortChoices } from '../../../state/plant/sort';
import { logColumnFor } from '../../../state/plant/sort-suggestions';
import type { Source } from '../../../state/test-data';
import { Button } from '../../controls/Button';
import { Select, type Option } from '../../controls/Select';
import { useFilePicker } from '../../controls/use-file-picker';
import { columnOptions } from '../../test-data/RoleRow';
import { TABLE_ENDINGS } from '../../test-data/SourcePicker';

const NONE = 'none';

interface SecondProps {
  readonly source: Source;
  readonly options: readonly Option[];
  readonly second: number | undefined;
}

export function SecondValue({ source, options, second }: SecondProps): ReactNode {
  return (
    <Select
      label="Second limit on"
      labelAt="beside"
      options={[{ value: NONE, label: 'Nothing' }, ...options]}
      value={String(second ?? NONE)}
      onChange={(column) => chooseSecond(source, column === NONE ? undefined : Number(column))}
    />
  );
}

interface LogProps {
  readonly source: Source;
  /** Of the tested boards. */
  readonly columns: readonly ColumnProfile[];
  /** Those of them that the log needs too. */
  readonly wanted: readonly number[];
}

/** A production log for the yields, and its columns. */
export function LogFields({ source, columns, wanted }: LogProps): ReactNode {
  const { log } = useSortChoices(source);
  const [pick, input] = useFilePicker('open-log', (file) => addLog(source, file), TABLE_ENDINGS);
  if (!log) {
    return (
      <>
        <Button variant="link" onClick={pick}>
          Take the yields from a production log
        </Button>
        {input}
      </>
    );
  }
  return (
    <>
      {wanted.map((column) => (
        <Select
          key={column}
          label={`${columns[column]?.name.slice(0, 30)} in the log`}
          labelAt="beside"
          placeholder="Choose, to use the log…"
          options={columnOptions(log.columns)}
          value={logColumnFor(log, columns, column)?.toString()}
          onChange={(match) =>
            changeSort(source, {
              log: { ...log, matches: { ...log.matches, [column]: Number(match) } },
            })
          }
        />
      ))}
      <Button variant="link" onClick={() => changeSort(source, { log: undefined })}>
        Remove the log
      </Button>
    </>
  );
}
