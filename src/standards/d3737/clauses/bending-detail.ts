import type { Layup } from '../../../core/layup';
import { grossSectionModulus } from '../../../core/section/section';
import { stressCheck, type StressCheck } from '../../../core/section/stress-check';
import type { GroupDraft, TableDraft } from '../../../core/working/detail';
import type { Step } from '../../../core/working/types';
import { directionSteps, type Bending, type Direction } from './bending';
import { jointChecks, jointLimitSteps, type JointLimitSteps } from './end-joints';
import { gradingSheet } from './grading-sheet';
import { knotSteps, type KnotSteps } from './knots';
import { stiffnessStep, type Timber } from './timber';

interface BendingWorking {
  readonly groups: readonly GroupDraft[];
  readonly zoneTables: readonly TableDraft[];
  readonly joints: readonly { readonly bent: Direction; readonly steps: JointLimitSteps }[];
  readonly sheets: readonly ReturnType<typeof gradingSheet>[];
}

const listKnotSteps = ({ N, sums, factor }: KnotSteps): Step[] => [
  N,
  ...Object.values(sums ?? {}),
  factor,
];

/** Gathers the working of F_bx, E_x, the end joints and 4.3. */
export function bendingWorking(timber: Timber, bending: Bending): BendingWorking {
  const { layup, axis, apparentE } = timber;
  const knots = {
    bottom: knotSteps(layup, bending.halves.bottom, axis),
    top: knotSteps(layup, bending.halves.top, axis),
  };
  const fromBottomUp = [...knots.bottom.toReversed(), ...knots.top];
  const directions = [bending.positive, bending.negative].map((bent) => ({
    bent,
    ...directionSteps(layup, bent, fromBottomUp, apparentE),
  }));
  const sheets = directions.flatMap(({ bent, graded }) => {
    const outer = knots[bent.face].at(-1);
    if (!outer || layup.laminations < 4) return [];
    return gradingSheet(layup, bent, outer, { F: graded, Eapp: apparentE });
  });
  const groups = [
    { title: 'Transformed section', steps: [axis, apparentE, stiffnessStep(timber)] },
    { title: 'Knots below the neutral axis', steps: knots.bottom.flatMap(listKnotSteps) },
    { title: 'Knots above the neutral axis', steps: knots.top.flatMap(listKnotSteps) },
    ...directions.map(({ group }) => group),
  ];
  const joints = directions.map(({ bent, F }) => ({
    bent,
    steps: jointLimitSteps(layup, bent, F),
  }));
  return { groups, joints, zoneTables: directions.map(({ table }) => table), sheets };
}

/** At the value that leads. A zone is as strong as its lumber or its joints, whichever is less. */
export function stressesAtFbx(layup: Layup, { positive, apparentE }: Bending): StressCheck {
  const moment = positive.usable * grossSectionModulus(layup.width, layup.depth);
  const joints = jointChecks(layup, 'bottom');
  return stressCheck(layup, 'at F_{bx}', moment, (band, side) => {
    const check = positive.checks.find((one) => one.zone.bands.includes(band) && one.side === side);
    if (!check || side === 'compression') return check?.strength;
    const byJoints = joints
      .filter((one) => one.band.zones.some((zone) => band.zones.includes(zone)))
      .map(({ F, y }) => F * ((2 * y) / layup.depth) * (band.grade.E / apparentE));
    return Math.min(check.strength, ...byJoints);
  });
}
