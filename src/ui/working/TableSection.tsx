import type { ComponentProps, ReactNode } from 'react';
import { useUnits } from '../../state/settings';
import { plainText, RichText } from '../controls/RichText';
import { TableMenu } from '../export/TableMenu';
import { tableRows } from './table-rows';
import { ValueGrid } from './ValueGrid';
import styles from './working.module.css';

interface Props extends ComponentProps<typeof ValueGrid> {
  /** The values belong to earlier inputs, so they cannot be saved. */
  readonly stale?: boolean;
}

/** A method's table with its title and its export. */
export function TableSection({ stale, ...grid }: Props): ReactNode {
  const units = useUnits();
  const { table, steps } = grid;
  return (
    <section className={styles.tableSection} data-section={table.title}>
      <div className={styles.sectionHead}>
        <h3>
          <RichText text={table.title} />
        </h3>
        <TableMenu
          name={plainText(table.title)}
          rows={() => tableRows(table, steps, units)}
          disabled={stale}
        />
      </div>
      <ValueGrid {...grid} />
    </section>
  );
}
