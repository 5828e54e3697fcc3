import type { Band, Layup } from '../../../core/layup';
import { fromDesign, given, step } from '../../../core/working/build';
import type { TableDraft } from '../../../core/working/detail';
import { formula } from '../../../core/working/formula';
import type { Step } from '../../../core/working/types';
import { fromGrade } from '../../grade-inputs';
import { clauseOf } from '../../iso-tr-19623';
import { COMPOSITE_GRADES } from './calculate';

/** 6.2.3.1: the largest share of the depth that the inner grade may take for the beam to reach `E`. */
export const innerProportion = formula<'outer' | 'inner' | 'E'>({
  label: 'Largest inner share',
  symbol: 'p',
  quantity: 'ratio',
  clause: clauseOf('6.2.3.1'),
  text: '((outer - E) / (outer - inner)) ^ (1 / 3)',
});

/** The most inner laminations within that share that leave two equal outer zones. */
export function innerLaminations(proportion: number, laminations: number): number {
  return laminations - 2 * Math.ceil((laminations * (1 - proportion)) / 2 - 1e-9);
}

/** For a balanced layup of two grades: how deep the core may be for each grade between them. */
export function proportionWorking(
  layup: Layup,
  outer: Band,
  core: Band,
): { steps: Step[]; table: TableDraft } | undefined {
  const between = COMPOSITE_GRADES.filter(({ E }) => core.grade.E < E && E < outer.grade.E);
  if (between.length === 0) return undefined;
  const clause = clauseOf('6.2.3.1');
  const worked = between.map(({ name, E }) => {
    const share = innerProportion.step(
      {
        outer: fromGrade(outer.grade, 'E', 'E_{outer}'),
        inner: fromGrade(core.grade, 'E', 'E_{inner}'),
        E: given('E_{grade}', E, 'modulus', 'published', clauseOf('Table 15')),
      },
      {
        id: `proportion.${name}`,
        label: `Largest share of ${core.grade.id} for the stiffness of ${name}`,
      },
    );
    const count = step({
      id: `proportion.${name}.laminations`,
      label: `Most inner laminations for the stiffness of ${name}`,
      value: Math.max(0, innerLaminations(share.value, layup.laminations)),
      quantity: 'count',
      clause,
      inputs: { N: fromDesign('N', layup.laminations, 'count'), p: share },
      note: 'N × p, rounded down so that the outer zones are equal.',
    });
    return { name, share, count };
  });
  return {
    steps: worked.flatMap(({ share, count }) => [share, count]),
    table: {
      id: 'proportion',
      title: 'Inner to outer laminations',
      columns: ['For the stiffness of', 'Largest inner share p', 'Most inner laminations'],
      rows: worked.map(({ name, share, count }) => [name, share, count]),
      note: `This layup has ${core.laminations} inner laminations. The share secures the stiffness alone; bending may need deeper outer zones.`,
    },
  };
}
