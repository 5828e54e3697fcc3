import { amount } from '../../../core/format';
import { zoneName, type Band, type Layup } from '../../../core/layup';
import { compact, type Maybe } from '../../../core/lists';
import { fromPsi } from '../../../core/units';
import { info, warning } from '../../../core/working/build';
import type { GroupDraft, TableDraft } from '../../../core/working/detail';
import { formula } from '../../../core/working/formula';
import type { Note, Step } from '../../../core/working/types';
import { JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';
import { jointsNamed } from '../../../core/zones/joint-demands';
import type { Direction } from './bending';
import { depthClass } from './depth-class';
import {
  A190,
  jointChecks,
  jointZoneId,
  jointZoneName,
  LUMBER_FACTORS,
  QUALIFICATION_FACTOR,
  RESOLUTION,
  type JointLimitSteps,
  zonesInTension,
  type JointCheck,
  type StressedZone,
} from './end-joints';
import { BENDING_KEYS, PROPERTIES } from './properties';
import { reaches, roundAllowable, roundingStep } from './rounding';
import { stepsFor } from './terms';

// What the end joints need for an F_bx to hold, and what to say where they fall short.

const tensionNeeded = formula<'F'>({
  label: 'End-joint tension strength needed',
  symbol: 'f_{t,j,req}',
  quantity: 'stress',
  clause: A190,
  text: `${QUALIFICATION_FACTOR} * F`,
  note: 'The 5 % tolerance limit, at 75 % confidence, of full-size tension tests on 2 × 6 joints.',
});

const bendingNeeded = formula<'f' | 'r'>({
  label: 'Joint bending strength needed',
  symbol: 'f_{m,j,req}',
  quantity: 'stress',
  clause: 'ISO/TR 19623 4.4.2',
  text: `${JOINT_BENDING_TO_TENSION} * f * r`,
  note: 'Converted to bending by the usual ratio. Only a tension test qualifies a joint.',
});

const jointNeeded = ({ share }: StressedZone, F: number): number =>
  bendingNeeded({ f: tensionNeeded({ F }), r: share });

const rounded = (stress: number): number => roundAllowable(stress, 'parallel');

/**
 * Whether the joints lower the rounded value. Lumber one step above its tension lamination's
 * qualification is an ordinary 24F beam: no class lies between 2400 and 2600 psi.
 */
export function jointsGovern({ joints, F }: Direction): boolean {
  if (!joints) return false;
  const spare = joints.qualified ? fromPsi(roundingStep(joints.F, 'parallel')) : 0;
  return !reaches(rounded(joints.F) + spare, rounded(F));
}

/** "the end joints in zone 2", or what else sets the limit. */
export function jointCause({ part, qualified, band }: JointCheck): string {
  const where = `${band.grade.id} in ${zoneName(band)}`;
  if (qualified) return `the 24F qualification of ${where}`;
  return `the ${part === 'joints' ? 'end joints' : 'tension strength'} of ${where}`;
}

function jointsFor(zones: readonly StressedZone[], stress: number): string {
  const needs = new Map<Band, number>(zones.map((zone) => [zone.band, jointNeeded(zone, stress)]));
  const inTension = Math.ceil((100 * Math.max(...needs.values())) / JOINT_BENDING_TO_TENSION) / 100;
  const tension = `${needs.size > 1 ? 'up to ' : ''}${amount(inTension, 'stress')} in tension`;
  return `joints of ${jointsNamed([...needs.keys()], (band) => needs.get(band) ?? 0)} in bending (${tension})`;
}

/** What it takes for the lumber's own rounded value to hold. */
export function jointAdvice(layup: Layup, { face, F }: Direction): string {
  const goal = rounded(F);
  const short = jointChecks(layup, face).filter((check) => !reaches(check.F, goal));
  const joints = short.filter(({ part }) => part === 'joints');
  // The outermost comes first, and needs most.
  const lumber = short.find(({ part }) => part === 'lumber');
  const tension = LUMBER_FACTORS[depthClass(layup.depth)] * goal * (lumber?.share ?? 0);
  const needs = compact([
    joints.length > 0 && jointsFor(joints, goal),
    lumber && `${lumber.band.grade.id} tested to ${amount(tension, 'stress')} in tension`,
  ]);
  return `To reach ${amount(goal, 'stress')}, you need ${needs.join(', and ')}.`;
}

export function jointNotes(layup: Layup, bent: Direction): Maybe<Note>[] {
  const { symbol } = PROPERTIES[BENDING_KEYS[bent.face]];

  // Estimates, and joints that reach the value only by its rounding.
  const stress = rounded(bent.usable);
  const short = zonesInTension(layup, bent.face).filter(
    (zone) => (zone.band.jointStrength ?? Infinity) < jointNeeded(zone, stress) - RESOLUTION,
  );
  return [
    bent.joints &&
      jointsGovern(bent) &&
      warning(
        'joints-govern',
        `${symbol} is held to ${amount(bent.usable, 'stress')} by ${jointCause(bent.joints)}. The lumber alone would give ${amount(bent.F, 'stress')}.`,
      ),
    short.length > 0 &&
      info(
        `The rounded ${symbol} asks for ${jointsFor(short, stress)}, which is more than is entered or estimated there.`,
      ),
  ];
}

/** The steps of the joints' limit, and what each zone's joints need for `rounded`, the rounded F_bx, to hold. */
export function endJointWorking(
  bent: Direction,
  { zones, limit, usable }: JointLimitSteps,
  rounded: Step<number>,
): { readonly group: GroupDraft; readonly table: TableDraft } {
  const { face } = bent;
  const atFace = tensionNeeded.step(
    { F: rounded },
    { id: `${face}-joint-needed`, label: `End-joint tension strength needed, ${face} face` },
  );
  const rows = zones.map(({ zone, share, limits }) => {
    const show = stepsFor(jointZoneId(face, zone), jointZoneName(zone));
    const needed = show('needed', bendingNeeded, { f: atFace, r: share });
    const { jointStrength } = zone.band;
    const absence =
      jointStrength === null ? 'no joints' : jointStrength ? 'estimate: not counted' : 'not known';
    const cells = [
      jointZoneName(zone),
      jointStrength,
      needed,
      limits.joints ?? absence,
      limits.lumber,
    ];
    return { steps: [share, ...Object.values(limits), needed], cells };
  });
  const steps = [atFace, ...rows.flatMap((row) => row.steps), limit, usable];
  const title = `End joints, ${face} in tension`;
  return {
    group: { title, steps },
    table: {
      id: `joints-${face}`,
      title,
      columns: [
        'Zone',
        { label: 'Joint, f_{m,j,k}', quantity: 'stress' },
        'Needed',
        'Limit by joints',
        'Limit by qualified lumber',
      ],
      rows: rows.map(({ cells }) => cells),
      note: `“Needed” is the joint strength for the rounded ${rounded.symbol} to hold. A limit is the beam stress at which the zone is fully used; the lowest governs.`,
    },
  };
}
