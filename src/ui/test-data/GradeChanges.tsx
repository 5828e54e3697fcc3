import type { ReactNode } from 'react';
import { valueAt, type NumberField } from '../../core/field';
import type { Grade } from '../../core/grade';
import { provenanceOf } from '../../core/grade-fields';
import { GRADE_FIELDS } from '../../standards/grade-inputs';
import { GRADE_KINDS } from '../../test-data/kinds';
import { Amount } from '../controls/Amount';
import { DataTable, type Column } from '../controls/DataTable';
import { RichText } from '../controls/RichText';
import { OriginBadge } from '../working/OriginBadge';
import styles from './test-data.module.css';

const FIELDS = [
  ...GRADE_FIELDS,
  ...Object.values(GRADE_KINDS).flatMap(({ gradeFields = [] }) => gradeFields),
].filter((field) => field.kind === 'number');

function valueOf(grade: Grade, { path, quantity }: NumberField): ReactNode {
  const value = valueAt(grade, path);
  if (typeof value === 'number') return <Amount value={value} quantity={quantity} />;
  return value ? 'a distribution' : '–';
}

/** The inputs that saving sets, beside what they were. */
export function GradeChanges({
  base,
  grade,
}: {
  readonly base?: Grade;
  readonly grade: Grade;
}): ReactNode {
  const changed = FIELDS.filter(
    ({ path }) => grade.origins?.[path] && grade.origins[path] !== base?.origins?.[path],
  );
  const columns: Column<NumberField>[] = [
    { header: 'Input', cell: ({ label }) => label },
    ...(base
      ? [{ header: 'Now', numeric: true, cell: (field: NumberField) => valueOf(base, field) }]
      : []),
    {
      header: base ? 'Becomes' : 'Value',
      numeric: true,
      cell: (field) => <strong>{valueOf(grade, field)}</strong>,
    },
    {
      header: 'Recorded origin',
      cell: ({ path }) => {
        const { origin, source } = provenanceOf(grade, path);
        return (
          <span className={styles.origin}>
            {origin === 'estimated' && <OriginBadge origin={origin} />} <RichText text={source} />
          </span>
        );
      },
    },
  ];
  return <DataTable label="What the grade gets" rows={changed} columns={columns} />;
}
