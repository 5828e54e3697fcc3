import type { Layup } from '../../core/layup';
import { compact } from '../../core/lists';
import { calculationOf } from '../../core/working/arithmetic';
import { dimensions, step } from '../../core/working/build';
import type { TableDraft } from '../../core/working/detail';
import type { Input, Step } from '../../core/working/types';
import { fromGrade } from '../../standards/grade-inputs';
import { REFERENCE_BEAM, zoneStep, type Model, type ModelZone, type ZoneRating } from './model';
import { MEAN_JOINT } from './joint-mean';

const eq = (numbers: string): string => `Colling et al., Eq ${numbers}`;

/** Past this, Eq 2 falls as the boards get stronger. */
const RIBERHOLT_LIMIT = 33;

/** A 300 mm beam's strength over that of its joints, by Eq 9 and, for a uniform load, Eq 10. */
const JOINT_RATIO = { thirdPoint: 0.84, uniform: 0.87 } as const;

/** Eq 11: the joint strength that a 300 mm beam of strength f needs. */
const JOINT_NEEDED = '1.15 * f';

/** Eq 14 leads from the 300 mm beam to another: for failure in the joints, and as the paper's rule for both. */
const sizeFormula = (depth: string | number, span: string | number): string =>
  `((${depth} / 300) * (${span} / 5400)) ^ -0.1`;

export const collingSize = (H: number, L: number): number =>
  calculationOf(sizeFormula('H', 'L'))({ H, L });

type Sizes = Record<'reference' | 'boards' | 'joints', Step<number>>;

function sizeSteps(layup: Layup): Sizes {
  const inputs = dimensions(layup, 'H', 'L');
  const factor = { quantity: 'ratio', units: 'SI' } as const;
  return {
    reference: step({
      ...factor,
      id: 'colling.size.reference',
      label: 'From the standard beam to the reference beam',
      symbol: 'k_{ref}',
      clause: eq('14'),
      formula: sizeFormula(REFERENCE_BEAM.depth, REFERENCE_BEAM.span),
      note: "Colling's standard beam is half as deep as the reference beam. Both span 18 depths.",
    }),
    boards: step({
      ...factor,
      id: 'colling.size.boards',
      label: 'To this beam, for failure in the boards',
      symbol: 'k_{board}',
      clause: eq('6'),
      formula: '(L / 5400) ^ -0.07 * (H / 300) ^ -0.09',
      inputs,
    }),
    joints: step({
      ...factor,
      id: 'colling.size.joints',
      label: 'To this beam, for failure in the joints',
      symbol: 'k_{joint}',
      clause: eq('14'),
      formula: sizeFormula('H', 'L'),
      inputs,
    }),
  };
}

/** Eq 12 and 13 predict the joints' mean strength from the weaker of two boards. */
function expectedJointSteps(zone: ModelZone): Step[] {
  const { grade, jointStrength } = zone.band;
  if (jointStrength === null) return [];
  const expected = (from: string, clause: string, formula: string, x: Input): Step =>
    zoneStep(`colling.jointBy.${from}`, zone, {
      label: `Mean joint strength to expect from the ${from}`,
      symbol: 'f_{m,j,mean}',
      clause,
      formula,
      inputs: { x },
      note: 'For two average boards, in the German plants of the study. It is a mean and not a 5 % value, so no result uses it.',
    });
  return compact([
    expected('modulus', eq('12'), MEAN_JOINT.modulus, fromGrade(grade, 'E')),
    grade.densityMean !== undefined &&
      expected('density', eq('13'), MEAN_JOINT.density, fromGrade(grade, 'densityMean')),
  ]);
}

function rate(zone: ModelZone, sizes: Sizes, uniformLoad: boolean): ZoneRating {
  const { ft, fj } = zone;
  const boards = zoneStep('colling.boards', zone, {
    label: 'Standard beam failing in the boards',
    symbol: 'f_{board}',
    clause: eq('5'),
    formula: '10 + 1.4 * ft',
    inputs: { ft },
  });
  const f = boards;
  const reference = zoneStep('colling.reference', zone, {
    label: 'Strength in the reference beam',
    clause: eq(fj ? '5, 9 and 14' : '5 and 14'),
    formula: fj ? `k * min(f, ${JOINT_RATIO.thirdPoint} * fj)` : 'k * f',
    inputs: { k: sizes.reference, f, fj },
  });
  const jointRatio = uniformLoad ? JOINT_RATIO.uniform : JOINT_RATIO.thirdPoint;
  const atSize = zoneStep('colling.atSize', zone, {
    label: 'Strength at this size',
    clause: eq(fj ? `5, 6, ${uniformLoad ? 10 : 9} and 14` : '5 and 6'),
    formula: fj ? `min(kb * f, kj * ${jointRatio} * fj)` : 'kb * f',
    inputs: { kb: sizes.boards, f, ...(fj && { kj: sizes.joints, fj }) },
  });
  const jointNeeded = zoneStep('colling.joint', zone, {
    label: 'Joint needed in bending',
    symbol: 'f_{m,j,k}',
    clause: eq('11'),
    formula: JOINT_NEEDED,
    inputs: { f },
    note: 'Eq 11 assumes a uniform load. Under third-point load, a joint of just this strength still governs, by 3 %.',
  });
  const expected = expectedJointSteps(zone);
  const earlier = zoneStep('colling.earlier', zone, {
    label: 'For comparison, the standard beam by Riberholt et al.',
    symbol: 'f_{board}',
    clause: eq('1 and 2'),
    formula: '(2.7 - 0.04 * ft) * ft',
    inputs: { ft },
  });
  return {
    reference,
    atSize,
    jointNeeded,
    demandSteps: [boards, jointNeeded, ...expected],
    jointsGovern: JOINT_RATIO.thirdPoint * (fj?.value ?? Infinity) < boards.value,
    steps: [
      boards,
      reference,
      atSize,
      jointNeeded,
      ...expected,
      ft.value <= RIBERHOLT_LIMIT && earlier,
    ],
  };
}

export const colling: Model = {
  name: 'Colling',
  // C18 to C37, at 0.6 of their bending strength (section 2.2).
  boards: { ft: [10.8, 22.2] },
  sizeBasis: 'This depth and span; uniform load if chosen, else third-point',
  prepare(layup) {
    const sizes = sizeSteps(layup);
    return {
      shared: Object.values(sizes),
      rate: (zone) => rate(zone, sizes, layup.loading === 'uniform'),
    };
  },
};

/** Tables 7 and 8: bending strength, class of boards, and the density or modulus that the joints need. */
const CLASS_DEMANDS = [
  [25, 'C18', null, null],
  [30, 'C24', 390, 9000],
  [35, 'C30', 440, 12_000],
  [40, 'C37', 510, 15_000],
] as const;

export const COLLING_CLASSES: TableDraft = {
  id: 'colling.classes',
  title: "Colling's demands on boards and joints",
  columns: [
    'Class',
    'Boards',
    { label: 'Joint f_{m,j,k}', quantity: 'stress' },
    { label: 'Board density above', quantity: 'density' },
    { label: 'Board modulus above', quantity: 'modulus' },
  ],
  rows: CLASS_DEMANDS.map(([bending, boards, density, E]) => [
    `LH ${bending}`,
    boards,
    calculationOf(JOINT_NEEDED)({ f: bending }),
    density,
    E,
  ]),
  note: 'Table 8 and Eq 11 of the paper, for its standard beam. Grading each board to either limit lets the joints reach that strength.',
};
