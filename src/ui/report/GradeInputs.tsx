import type { ReactNode } from 'react';
import { localizeProse } from '../../core/format';
import type { Grade, Origin, Provenance } from '../../core/grade';
import { useUnits } from '../../state/settings';
import { classes } from '../controls/classes';
import { plainText, RichText } from '../controls/RichText';
import { ScrollFrame } from '../controls/ScrollFrame';
import { TableMenu } from '../export/TableMenu';
import { ORIGIN_MEANS } from '../working/OriginBadge';
import tables from '../working/values.module.css';
import { gradeInputs, type InputFilter } from './grade-inputs';
import styles from './report.module.css';

const GRADES_ACROSS = 5;
const ORIGINS: readonly Origin[] = ['published', 'derived', 'estimated', 'user'];

interface Props {
  readonly grades: readonly Grade[];
  /** Absent: every input. */
  readonly shown?: InputFilter;
}

/** The grades side by side. Each value is marked with its origin and the number of its source. */
export function GradeInputs({ grades, shown: wanted }: Props): ReactNode {
  const units = useUnits();
  const columns = grades.map((grade) => ({ grade, inputs: gradeInputs(grade, units, wanted) }));
  const all = columns.flatMap(({ inputs }) => inputs);
  const sourcesOf = (origin: Origin): string[] => [
    ...new Set(all.filter((input) => input.origin === origin).map((input) => input.source)),
  ];
  const mark = ({ origin, source }: Provenance): ReactNode => (
    <span className={classes(styles.mark, origin === 'estimated' && styles.estimated)}>
      {origin.charAt(0).toUpperCase()}
      {sourcesOf(origin).indexOf(source) + 1}
    </span>
  );
  const table = (shown: typeof columns, index: number): ReactNode => (
    <ScrollFrame key={index} aria-label="Grade inputs">
      <table className={classes(tables.table, styles.inputs)}>
        <thead>
          <tr>
            <th scope="col">Input</th>
            {shown.map(({ grade }) => (
              <th key={grade.id} scope="col" className={tables.numeric}>
                {grade.id}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...new Set(shown.flatMap(({ inputs }) => inputs.map(({ name }) => name)))].map(
            (name) => (
              <tr key={name}>
                <td>
                  <RichText text={name} />
                </td>
                {shown.map(({ grade, inputs }) => {
                  const input = inputs.find((candidate) => candidate.name === name);
                  return (
                    <td
                      key={grade.id}
                      className={classes(tables.numeric, input?.number !== undefined && 'nowrap')}
                    >
                      {input?.text ?? '–'}
                      {input ? mark(input) : <span className={styles.mark} />}
                    </td>
                  );
                })}
              </tr>
            ),
          )}
        </tbody>
      </table>
    </ScrollFrame>
  );
  const rows = () => [
    ['Grade', 'Input', 'Value', 'Origin', 'Source'],
    ...columns.flatMap(({ grade, inputs }) =>
      inputs.map(({ name, number, text, origin, source }) => [
        grade.id,
        plainText(name),
        number ?? text,
        origin,
        plainText(localizeProse(source, units)),
      ]),
    ),
  ];
  const chunks = Array.from({ length: Math.ceil(columns.length / GRADES_ACROSS) }, (_, index) =>
    columns.slice(index * GRADES_ACROSS, (index + 1) * GRADES_ACROSS),
  );
  return (
    <>
      <div className={styles.lead}>
        <p className="muted">
          The mark beside each value gives its origin and its source. Where a zone sets its own
          joint strength, that holds in place of the grade’s.
        </p>
        <TableMenu name="Grade inputs" rows={rows} />
      </div>
      {chunks.map(table)}
      {ORIGINS.filter((origin) => sourcesOf(origin).length > 0).map((origin) => (
        <div key={origin} className={styles.sources}>
          <p>
            <strong>{origin}.</strong> {ORIGIN_MEANS[origin]}
          </p>
          <ul className="bare-list">
            {sourcesOf(origin).map((source) => (
              <li key={source}>
                {mark({ origin, source })}
                <RichText as="span" text={source} />
              </li>
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}
