import type { ComponentProps, ReactNode } from 'react';
import { useUnits } from '../../state/settings';
import { classes } from '../controls/classes';
import { plainText, RichText } from '../controls/RichText';
import { TableMenu } from '../export/TableMenu';
import { tableRows } from './table-rows';
import { ValueGrid } from './ValueGrid';
import styles from './working.module.css';

/** Rows. A table no longer than this is printed on one page. */
const SHORT_TABLE = 12;

interface Props extends ComponentProps<typeof ValueGrid> {
  /** The values belong to earlier inputs, so they cannot be saved. */
  readonly stale?: boolean;
}

/** A method's table with its title and its export. */
export function TableSection({ stale, ...grid }: Props): ReactNode {
  const units = useUnits();
  const { table, steps } = grid;
  return (
    <section
      className={classes(styles.tableSection, table.rows.length <= SHORT_TABLE && styles.unbroken)}
      data-section={table.title}
    >
      <div className={styles.sectionHead}>
        <RichText as="h3" text={table.title} />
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
