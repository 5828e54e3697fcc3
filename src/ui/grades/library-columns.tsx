import type { ReactNode } from 'react';
import { builtInGrade, isEarlierCopy } from '../../registry/grades';
import { GRADE_STRENGTHS } from '../../registry/standards';
import { isEqual } from '../../core/equal';
import { isReinforcement, type Grade } from '../../core/grade';
import { gradeNumber, provenanceOf } from '../../core/grade-fields';
import type { Quantity } from '../../core/units';
import { DESIGN_GRADES } from '../../state/library';
import { hrefOf } from '../../state/route';
import { Amount } from '../controls/Amount';
import { Badge } from '../controls/Badge';
import type { Column } from '../controls/DataTable';
import { GradeSwatch } from '../drawings/GradeSwatch';
import styles from './grades.module.css';

export interface LibraryRow {
  readonly grade: Grade;
  readonly family: string;
  readonly inLayup: boolean;
}

function nameCell({ grade, family, inLayup }: LibraryRow): ReactNode {
  const builtIn = builtInGrade(grade.id);
  return (
    <span className={styles.name}>
      <a href={hrefOf('grades', 'edit', grade.id)} title={family}>
        <GradeSwatch grade={grade} /> <strong>{grade.id}</strong>
      </a>
      {inLayup && <Badge tone="accent">in layup</Badge>}
      {family === DESIGN_GRADES && <Badge>{family}</Badge>}
      {builtIn && !isEqual(grade, builtIn) && (
        <Badge tone="warning">{isEarlierCopy(grade) ? 'older version' : 'changed'}</Badge>
      )}
    </span>
  );
}

function figure(
  header: string,
  quantity: Quantity,
  pathOf: (grade: Grade) => string,
): Column<LibraryRow> {
  const valueOf = ({ grade }: LibraryRow): number | undefined => gradeNumber(grade, pathOf(grade));
  const cell = (row: LibraryRow): ReactNode => {
    const value = valueOf(row);
    if (value === undefined) return <span className="muted">–</span>;
    if (provenanceOf(row.grade, pathOf(row.grade)).origin !== 'estimated') return value;
    return (
      <>
        ≈ <Amount value={value} quantity={quantity} bare />
      </>
    );
  };
  return { header, quantity, sortBy: valueOf, cell };
}

export const LIBRARY_COLUMNS: readonly Column<LibraryRow>[] = [
  { header: 'Grade', sortBy: ({ grade }) => grade.id, cell: nameCell },
  figure('Modulus E', 'modulus', () => 'E'),
  figure('Tension f_{t}', 'stress', (grade) =>
    isReinforcement(grade) ? 'tensileStrength' : 'tension.characteristic',
  ),
  figure('Joint f_{m,j,k}', 'stress', () => 'fingerJointStrength'),
  figure('Density ρ_{l,k}', 'density', () => 'densityK'),
  ...GRADE_STRENGTHS.map(({ column, path }) => figure(column, 'stress', () => path)),
  {
    header: 'Description',
    cell: ({ grade }) => <span className={styles.description}>{grade.description}</span>,
  },
];
