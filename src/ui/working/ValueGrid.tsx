import type { ReactNode } from 'react';
import type { Cell, ValueTable } from '../../engine/working/types';
import { unitOf, type Quantity } from '../../model/units';
import { useUnits } from '../../state/settings';
import { Amount } from '../controls/Amount';
import { classes } from '../controls/classes';
import { plainText, RichText } from '../controls/RichText';
import type { OpenStep, StepIndex } from './steps';
import { StepValue } from './StepValue';
import styles from './values.module.css';

interface Props {
  readonly table: ValueTable;
  readonly steps: StepIndex;
  readonly onOpen?: OpenStep;
}

/** A method's table. A cell that is a step opens its working. */
export function ValueGrid({ table, steps, onOpen }: Props): ReactNode {
  const units = useUnits();
  const content = (cell: Cell, quantity: Quantity | undefined): ReactNode => {
    if (cell === null) return '–';
    if (typeof cell === 'string') return <RichText text={cell} />;
    if (typeof cell === 'number')
      return <Amount value={cell} quantity={quantity ?? 'ratio'} bare />;
    const step = steps.get(cell.step);
    return step && <StepValue step={step} bare={step.quantity === quantity} onOpen={onOpen} />;
  };
  const alignments = table.columns.map(({ quantity }, column) => {
    const holdsValues = table.rows.some((row) => typeof (row[column] ?? '') !== 'string');
    return classes(column > 0 && (quantity !== undefined || holdsValues) && styles.numeric);
  });
  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls by keyboard */}
      <div className={styles.frame} role="group" aria-label={plainText(table.title)} tabIndex={0}>
        <table className={styles.table}>
          <thead>
            <tr>
              {table.columns.map(({ label, quantity }, column) => (
                <th key={column} scope="col" className={alignments[column]}>
                  <RichText text={label} />{' '}
                  {quantity && <span className={styles.unit}>{unitOf(quantity, units).label}</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row, index) => (
              <tr key={index}>
                {row.map((cell, column) => (
                  <td key={column} className={alignments[column]}>
                    {content(cell, table.columns[column]?.quantity)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {table.note && (
        <p className="muted small">
          <RichText text={table.note} />
        </p>
      )}
    </>
  );
}
