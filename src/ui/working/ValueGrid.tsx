import type { ReactNode } from 'react';
import type { Cell, ValueTable } from '../../core/working/types';
import { unitOf, type Quantity } from '../../core/units';
import { useUnits } from '../../state/settings';
import { Amount } from '../controls/Amount';
import { classes } from '../controls/classes';
import tables from '../controls/DataTable.module.css';
import { plainText, RichText } from '../controls/RichText';
import { ScrollFrame } from '../controls/ScrollFrame';
import { stepInCell, type OpenStep, type StepIndex } from './steps';
import { StepValue } from './StepValue';
import styles from './values.module.css';

interface Props {
  readonly table: ValueTable;
  readonly steps: StepIndex;
  readonly onOpen?: OpenStep;
  /** On a card. */
  readonly narrow?: boolean;
}

/** A method's table. A cell that is a step opens its working. */
export function ValueGrid({ table, steps, onOpen, narrow }: Props): ReactNode {
  const units = useUnits();
  const stepRows = table.rows.map((row) => row.map((cell) => stepInCell(cell, steps)));
  // A unit that all the steps of a column share goes in its heading.
  const quantities = table.columns.map(({ quantity }, column) => {
    const found = stepRows.flatMap((row) => row[column] ?? []);
    const [shared, ...others] = new Set(found.map((step) => step.quantity));
    const plain = table.rows.some((row) => typeof row[column] === 'number');
    return quantity ?? (others.length > 0 || plain ? undefined : shared);
  });
  const content = (cell: Cell, quantity: Quantity | undefined): ReactNode => {
    if (cell === null) return '–';
    if (typeof cell === 'string') return <RichText text={cell} />;
    if (typeof cell === 'number')
      return <Amount value={cell} quantity={quantity ?? 'ratio'} bare />;
    const step = steps.get(cell.step);
    return (
      step && (
        <StepValue step={step} bare={step.quantity === quantity} starred={narrow} onOpen={onOpen} />
      )
    );
  };
  const alignments = table.columns.map(({ quantity }, column) => {
    const holdsValues = table.rows.some((row) => typeof (row[column] ?? '') !== 'string');
    return classes(column > 0 && (quantity !== undefined || holdsValues) && styles.numeric);
  });
  return (
    <>
      <ScrollFrame aria-label={plainText(table.title)}>
        <table className={styles.table}>
          <thead>
            <tr>
              {table.columns.map(({ label }, column) => (
                <th key={column} scope="col" className={alignments[column]}>
                  <RichText text={label} />{' '}
                  <span className={tables.unit}>
                    {unitOf(quantities[column] ?? 'ratio', units).label}
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row, index) => (
              <tr key={index}>
                {row.map((cell, column) => (
                  <td key={column} className={alignments[column]}>
                    {content(cell, quantities[column])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </ScrollFrame>
      {narrow && stepRows.flat().some((step) => step?.estimated) && (
        <p className="muted small">* Rests on an estimated input.</p>
      )}
      {table.note && <RichText as="p" className="muted small" text={table.note} />}
    </>
  );
}
