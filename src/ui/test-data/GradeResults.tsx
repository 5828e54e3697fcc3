import type { ReactNode } from 'react';
import type { GradeResult } from '../../test-data/evaluate';
import { useUnits } from '../../state/settings';
import { Button } from '../controls/Button';
import { DataTable, type Column } from '../controls/DataTable';
import { RichText } from '../controls/RichText';
import { OriginBadge } from '../working/OriginBadge';
import { headlineOf, stepsById, valueText } from '../working/steps';
import styles from './test-data.module.css';

interface Props {
  /** The heading of the column that names the groups. */
  readonly heading: string;
  readonly grades: readonly GradeResult[];
  readonly shown: GradeResult | undefined;
  readonly onShow: (name: string) => void;
}

const MOST_VALUES = 3;

export const groupName = ({ name }: GradeResult): string => name.slice(0, 60) || '(empty)';

/** One row for each group of the table: its result, or why it has none. */
export function GradeResults({ heading, grades, shown, onShow }: Props): ReactNode {
  const units = useUnits();
  const detail = grades.find(({ evaluation }) => evaluation.status === 'ok')?.evaluation.detail;
  const values = detail ? stepsById(detail, detail.summary.slice(0, MOST_VALUES)) : [];
  const columns: Column<GradeResult>[] = [
    { header: <span>{heading.slice(0, 60)}</span>, cell: groupName },
    { header: 'Rows', numeric: true, cell: ({ rows }) => rows },
    {
      header: headlineOf(detail)?.label ?? 'Result',
      cell: ({ evaluation }) => {
        if (evaluation.status !== 'ok')
          return <RichText as="span" className={styles.origin} text={evaluation.reason} />;
        const headline = headlineOf(evaluation.detail);
        return (
          <>
            <strong>{headline && valueText(headline, units)}</strong>{' '}
            {headline?.estimated && <OriginBadge origin="estimated" />}
          </>
        );
      },
    },
    ...values.map(({ id, label }): Column<GradeResult> => ({
      header: label,
      numeric: true,
      cell: ({ evaluation }) => {
        const [step] = evaluation.detail ? stepsById(evaluation.detail, [id]) : [];
        return step ? valueText(step, units) : '–';
      },
    })),
    {
      header: 'Details',
      cell: (grade) => {
        const { name, evaluation } = grade;
        if (evaluation.status !== 'ok') return null;
        return grade === shown ? (
          'Below'
        ) : (
          <Button
            variant="link"
            aria-label={`Show ${groupName(grade)}`}
            onClick={() => onShow(name)}
          >
            Show
          </Button>
        );
      },
    },
  ];
  return (
    <DataTable
      label="Results by grade"
      rows={grades}
      columns={columns}
      isMarked={(grade) => grade === shown}
    />
  );
}
