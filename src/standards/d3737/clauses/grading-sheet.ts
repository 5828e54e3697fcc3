import { gradeNames } from '../../../core/grade';
import type { Layup } from '../../../core/layup';
import { fromDesign, step, type Term } from '../../../core/working/build';
import type { CellDraft, GroupDraft, TableDraft } from '../../../core/working/detail';
import { fromGrade } from '../../grade-inputs';
import type { Step } from '../../../core/working/types';
import type { Face } from '../faces';
import type { Direction } from './bending';
import { depthClass } from './depth-class';
import type { KnotSteps } from './knots';
import {
  gradesAtFace,
  NEXT_LIMITS,
  OUTER_LIMITS,
  outerLaminations,
  RELIEVED_RATIOS,
  requiredRatio,
  slopeLimit,
} from './tension-laminations';
import { clause, fromDepth } from './terms';

const OUTER = 'Outer 5 %';
const NEXT = 'Next 5 %';

/** A limit as a size, rounded down to 0.05 of the width as 4.3.2.2 suggests. */
function sizeStep(layup: Layup, limit: Step<number>): Step<number> {
  return step({
    id: `${limit.id}-size`,
    label: `${limit.label}, on this width`,
    quantity: 'length',
    clause: clause('4.3.2.2'),
    formula: 'floor(20 * limit) / 20 * b',
    inputs: { limit, b: fromDesign('b', layup.width, 'length') },
  });
}

function otherRules(layup: Layup, face: Face, slope: number): CellDraft[][] {
  const outer = gradesAtFace(layup, face, 0, outerLaminations(layup.laminations, 5));
  const eRated = outer.every((grade) => grade.d3737?.slopeOfGrain === undefined);
  const rule = (where: string, what: string, limit: string): CellDraft[] => [
    where,
    what,
    limit,
    null,
  ];
  const weakWood = eRated ? 'Below medium grain' : 'Wide-ringed or light pith wood';
  return [
    rule(OUTER, 'General slope of grain', `1:${slope} or flatter`),
    eRated
      ? rule(OUTER, 'Ends whose E is not measured', 'graded by eye, to 4.3.3.3')
      : rule(OUTER, 'Specific gravity of the piece, measured', '94 % of the species mean or more'),
    rule(OUTER, `${weakWood}, with compression wood`, '1/8 of the section'),
    rule(OUTER, 'Compression wood, if wet or treated', '5 % of the section'),
    rule(NEXT, 'General slope of grain', 'that of its grade'),
  ];
}

function whichLaminations(layup: Layup, face: Face): string {
  const outer = outerLaminations(layup.laminations, 5);
  const parts = [
    ['outer', 0, outer],
    ['next', outer, outerLaminations(layup.laminations, 10)],
  ] as const;
  const sentences = parts.map(([name, from, to]) => {
    if (to === from) return 'The next 5 % lies in that lamination too.';
    const which = to === from + 1 ? `lamination ${to}` : `laminations ${from + 1} to ${to}`;
    const grades = gradeNames(gradesAtFace(layup, face, from, to));
    return `The ${name} 5 % is ${which} from the ${face} (${grades}).`;
  });
  return sentences.join(' ');
}

/** What a grader must hold one face to, for its tension-lamination factor to be 1. */
export function gradingSheet(
  layup: Layup,
  { face, declared }: Direction,
  outer: KnotSteps,
  { F, Eapp }: Readonly<Record<'F' | 'Eapp', Term>>,
): { readonly group: GroupDraft; readonly table: TableDraft } {
  const { grade, thickness } = outer.zone.band;
  const inputs = {
    F,
    N: outer.N,
    t: fromDesign('t', thickness, 'length'),
    D: fromDepth(layup),
    E: fromGrade(grade, 'E'),
    Eapp,
    BSI: fromGrade(grade, 'd3737.bendingStressIndex'),
  };
  const required = requiredRatio.step(inputs, { id: `${face}-required-ratio` });
  const depth = depthClass(layup.depth);
  const relieved =
    depth !== 'deep' &&
    RELIEVED_RATIOS[depth].step({ SR: required }, { id: `${face}-effective-ratio` });
  const ratios = relieved ? [required, relieved] : [required];
  const SR = relieved || required;
  const sized = [...OUTER_LIMITS, ...(relieved ? [] : NEXT_LIMITS)].map((defined, index) => {
    const limit = defined.step({ SR }, { id: `${face}-limit-${index + 1}` });
    const where = index < OUTER_LIMITS.length ? OUTER : NEXT;
    return { where, limit, size: sizeStep(layup, limit) };
  });
  const rows = [
    ...ratios.map((ratio) => [OUTER, ratio.label, ratio, null]),
    ...sized.map(({ where, limit, size }) => [where, limit.label, limit, size]),
    ...otherRules(layup, face, slopeLimit(required.value)),
  ];

  return {
    group: {
      title: `Tension laminations, ${face} face`,
      steps: [...ratios, ...sized.flatMap(({ limit, size }) => [limit, size])],
    },
    table: {
      id: `grading-${face}`,
      title: `Grader’s sheet, ${face} face${declared ? '' : ' (not declared)'}`,
      columns: ['Where', 'Characteristic', 'Limit', 'On this width'],
      rows: [OUTER, NEXT].flatMap((where) => rows.filter((row) => row[0] === where)),
      note: `${whichLaminations(layup, face)} Limits are shares of the cross-section; sizes are rounded down to 0.05 of the width. The grade’s own rules apply as well.`,
    },
  };
}
