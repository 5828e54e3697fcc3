import type { Findings, Study } from '../../core/contracts/evaluator';
import { evaluateStrengths, rowsAt } from '../../test-data/evaluate';
import { valuesOf, type GradeValues, type TestedBoards } from './board-values';
import { gradeEach, membersOf, type Readings, type Sorting } from './sorting';

/** The boards that a plant sorts. */
export interface BoardStream extends TestedBoards {
  /** The tests as the Boards import takes them, a row for each of `boards`, with strengths for loads. */
  readonly study: Study;
  /** Of the tested boards. */
  readonly tested: Readings;
  /** Of the boards that give the yields: a production log, or the whole table. */
  readonly counted: Readings;
}

export interface SortedGrade {
  /** Its yield, as a fraction of all boards. */
  readonly share: number;
  readonly tested: number;
  /** Or else the reason why it has none, such as too few tested boards. */
  readonly values: GradeValues | string;
}

export interface Sorted {
  /** The best first. */
  readonly grades: readonly SortedGrade[];
  readonly rejectShare: number;
}

export const testedMembers = ({ tested }: BoardStream, sorting: Sorting): number[][] =>
  membersOf(gradeEach(tested, sorting), sorting.grades.length);

/** The yield of each grade, and after them the share of rejects. */
export function yieldsOf({ counted }: BoardStream, sorting: Sorting): number[] {
  const graded = gradeEach(counted, sorting);
  const counts = new Uint32Array(sorting.grades.length + 1);
  for (const grade of graded) counts[grade] = (counts[grade] ?? 0) + 1;
  return Array.from(counts, (count) => count / graded.length);
}

export function sortBoards(stream: BoardStream, sorting: Sorting): Sorted {
  const { tested, counted } = stream;
  const sorted = testedMembers(stream, sorting);
  const shares =
    counted === tested
      ? sorted.map(({ length }) => length / tested.values.length)
      : yieldsOf(stream, sorting);
  const grades = sorted.slice(0, -1).map((members, grade) => ({
    share: shares[grade] ?? 0,
    tested: members.length,
    values: valuesOf(stream, members),
  }));
  return { grades, rejectShare: shares.at(-1) ?? 0 };
}

/** What the Boards import would put into a grade of these boards. Nothing if they are too few. */
export function findingsFor(
  { study }: BoardStream,
  members: readonly number[],
): Findings | undefined {
  const found = evaluateStrengths('boards', { ...study, data: rowsAt(study.data, members) });
  return found.status === 'ok' ? { inputs: found.inputs, standIns: found.standIns } : undefined;
}
