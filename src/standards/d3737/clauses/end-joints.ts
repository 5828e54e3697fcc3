import { provenanceOf } from '../../../core/grade-fields';
import { zoneName, type Band, type Layup } from '../../../core/layup';
import { leastBy } from '../../../core/numbers';
import { sectionOf } from '../../../core/section/section';
import { zoneNumber } from '../../../core/section/terms';
import { fromPsi, psi } from '../../../core/units';
import { fromJoint, fromStep, given, step } from '../../../core/working/build';
import { formula, type DefinedFormula } from '../../../core/working/formula';
import type { Input, Step } from '../../../core/working/types';
import { JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';
import { fromGrade } from '../../grade-inputs';
import type { Face } from '../faces';
import type { Direction } from './bending';
import { depthClass } from './depth-class';
import { BENDING_KEYS, property } from './properties';
import { clause, fromStandard, leastStep, stepsFor } from './terms';

// The highest F_bx that the end joints, and the lumber of a tension lamination, support (4.1.2).

export const A190 = 'ANSI A190.1; ISO/TR 19623 5.6';

/** ANSI A190.1, as ISO/TR 19623 5.6 reports it: a joint's tension strength over F_bx. */
export const QUALIFICATION_FACTOR = 1.67;

/** The same ratio for the lumber of a tension lamination, by the beam's depth (A1.3.3). */
export const LUMBER_FACTORS = { deep: QUALIFICATION_FACTOR, medium: 1.5, shallow: 1.34 } as const;

/** What a 302-24 is qualified for. It stands in for a tension lamination's untested strengths. */
export const QUALIFIED_STRESS = fromPsi(psi(2400));

/** The source states strengths to 0.1 MPa, so less than half of that is no shortfall. */
export const RESOLUTION = 0.05;

const stressShare = formula<'E' | 'y' | 'Eface' | 'yface'>({
  label: 'Stress over that at the face',
  symbol: 'r',
  quantity: 'ratio',
  clause: 'Transformed section',
  text: 'E * y / (Eface * yface)',
});

const byJoints = { label: 'Beam stress that the joints support', clause: A190 };
const byLumber = {
  label: 'Beam stress that the qualified lumber supports',
  clause: clause('A1.3.3'),
};
const supported = (by: typeof byJoints, text: string): DefinedFormula<string> =>
  formula({ ...by, symbol: 'F', quantity: 'stress', text });

/** `f` is a strength, `QSL` a qualified stress, `k` one of `LUMBER_FACTORS`, and `r` the share above. */
const SUPPORTED_STRESS = {
  joints: {
    own: supported(byJoints, `f / ${JOINT_BENDING_TO_TENSION} / ${QUALIFICATION_FACTOR} / r`),
    qualified: supported(byJoints, 'QSL / r'),
  },
  lumber: {
    own: supported(byLumber, 'f / k / r'),
    qualified: supported(byLumber, `${QUALIFICATION_FACTOR} * QSL / k / r`),
  },
};

type Lamination = Pick<Band, 'grade' | 'jointStrength' | 'jointFromZone'>;

interface JointOptions {
  /** Count the app's estimated joint strengths too. No ASTM D3737 value does. */
  readonly countEstimates?: boolean;
}

/** The F_bx that a lamination's joints, or its lumber, would support at the face. */
export interface Support {
  readonly part: 'joints' | 'lumber';
  /** It rests on `QUALIFIED_STRESS`, not on a strength of its own. */
  readonly qualified: boolean;
  readonly stress: number;
}

export interface StressedZone {
  readonly band: Band;
  /** From the neutral axis to the zone's outer fiber. */
  readonly y: number;
  /** Its stress over that at the face. */
  readonly share: number;
}

export interface JointCheck extends Support, StressedZone {
  /** The F_bx at which this zone is fully used. */
  readonly F: number;
}

/**
 * Whatever counts of one lamination, in a beam of this depth. Empty: it sets no limit. Where a
 * tension lamination's strength is unknown or estimated, it counts as qualified for 24F at most.
 */
export function supportsOf(one: Lamination, depth: number, options: JointOptions = {}): Support[] {
  const { grade, jointStrength, jointFromZone } = one;
  const isEstimate = (path: string): boolean => provenanceOf(grade, path).origin === 'estimated';
  const k = LUMBER_FACTORS[depthClass(depth)];
  const special = grade.d3737?.tensionLamination === true;
  const support = (part: Support['part'], f: number | undefined, counts: boolean): Support[] => {
    const { own, qualified } = SUPPORTED_STRESS[part];
    const byOwn = {
      part,
      qualified: false,
      stress: f === undefined ? Infinity : own({ f, k, r: 1 }),
    };
    if (f !== undefined && counts) return [byOwn];
    if (!special) return [];
    const stress = qualified({ QSL: QUALIFIED_STRESS, k, r: 1 });
    return [byOwn.stress < stress - RESOLUTION ? byOwn : { part, qualified: true, stress }];
  };
  const jointCounts = jointFromZone || options.countEstimates || !isEstimate('fingerJointStrength');
  const lumberCounts = !isEstimate('tension.characteristic');
  return [
    ...(jointStrength === null ? [] : support('joints', jointStrength, jointCounts)),
    ...(special ? support('lumber', grade.tension?.characteristic, lumberCounts) : []),
  ];
}

/** From `face` inward. */
export function zonesInTension(layup: Layup, face: Face): StressedZone[] {
  const { neutralAxis } = sectionOf(layup);
  const reach = (band: Band): number =>
    face === 'bottom' ? neutralAxis - band.bottom : band.top - neutralAxis;
  // Not the bands: one of those may join an entered strength with an equal estimate.
  const inward = face === 'bottom' ? layup.zones : layup.zones.toReversed();
  const inTension = inward.filter((band) => reach(band) > 1e-9 * layup.depth);
  return inTension.map((band, _, [outer = band]) => {
    const y = reach(band);
    const share = stressShare({ E: band.grade.E, y, Eface: outer.grade.E, yface: reach(outer) });
    return { band, y, share };
  });
}

/** Each limit of each zone in tension, from `face` inward. */
export function jointChecks(layup: Layup, face: Face, options: JointOptions = {}): JointCheck[] {
  return zonesInTension(layup, face).flatMap(({ band, y, share }) =>
    supportsOf(band, layup.depth, options).map(({ part, qualified, stress }) => {
      return { part, qualified, stress, band, y, share, F: stress / share };
    }),
  );
}

/** The lowest limit with `face` in tension. Nothing where no joint counts. */
export function jointLimit(
  layup: Layup,
  face: Face,
  options: JointOptions = {},
): JointCheck | undefined {
  const checks = jointChecks(layup, face, options);
  // Of a joint and its lumber that tie, the joint is named, whatever the last digit says.
  const tieToJoint = ({ F, part }: JointCheck): number => (part === 'joints' ? F * (1 - 1e-12) : F);
  return checks.length > 0 ? leastBy(checks, tieToJoint) : undefined;
}

export const jointZoneId = (face: Face, { band }: StressedZone): string =>
  `${face}-joint-${zoneNumber(band)}`;

export const jointZoneName = ({ band }: StressedZone): string =>
  `${band.grade.id}, ${zoneName(band)}`;

function supportInputs({ depth }: Layup, { part, qualified, band }: JointCheck): Step['inputs'] {
  const source = `${band.grade.id} counts as qualified for 24F until a strength is entered`;
  const QSL = given('QSL', QUALIFIED_STRESS, 'stress', 'derived', source);
  if (part === 'joints') return qualified ? { QSL } : { f: fromJoint(band) };
  const k = fromStandard('k', LUMBER_FACTORS[depthClass(depth)], 'A1.3.3, at this depth');
  return qualified ? { QSL, k } : { f: fromGrade(band.grade, 'tension.characteristic'), k };
}

const reachInput = (symbol: string, { y }: StressedZone): Input =>
  given(symbol, y, 'length', 'calculated', 'From the neutral axis to the zone’s outer fiber');

export interface JointLimitSteps {
  readonly zones: readonly {
    readonly zone: StressedZone;
    readonly share: Step<number>;
    readonly limits: Partial<Record<JointCheck['part'], Step<number>>>;
  }[];
  /** `FbxByJoints`, or the same for negative bending. Absent where no joint counts. */
  readonly limit?: Step<number>;
  /** Takes the place of F_bx where that limit is lower. */
  readonly usable?: Step<number>;
}

/** `lumber` is F_bx by the lumber alone. */
export function jointLimitSteps(
  layup: Layup,
  bent: Direction,
  lumber: Step<number>,
): JointLimitSteps {
  const checks = jointChecks(layup, bent.face);
  const zones = zonesInTension(layup, bent.face).map((zone, _, [outer = zone]) => {
    const show = stepsFor(jointZoneId(bent.face, zone), jointZoneName(zone));
    const share = show('share', stressShare, {
      E: fromGrade(zone.band.grade, 'E'),
      y: reachInput('y', zone),
      Eface: fromGrade(outer.band.grade, 'E', 'E_{face}'),
      yface: reachInput('y_{face}', outer),
    });
    const limits = checks
      .filter(({ band }) => band === zone.band)
      .map((check): [Support['part'], Step<number>] => {
        const defined = SUPPORTED_STRESS[check.part][check.qualified ? 'qualified' : 'own'];
        const inputs = { ...supportInputs(layup, check), r: share };
        return [check.part, show(check.part, defined, inputs)];
      });
    return { zone, share, limits: Object.fromEntries(limits) };
  });
  if (!bent.joints) return { zones };
  const key = BENDING_KEYS[bent.face];
  const own = property(key);
  const limit = leastStep(
    {
      ...own,
      id: `${key}ByJoints`,
      label: `${bent.face === 'top' ? 'Negative bending' : 'Bending'}, by the end joints`,
      symbol: own.symbol?.replace('}', ',j}'),
      clause: A190,
      note: 'Entered and tested joints count, and a tension lamination’s qualification. Other estimated joints do not.',
    },
    zones.flatMap(({ limits }) => Object.values(limits)),
  );
  if (bent.usable === bent.F) return { zones, limit };
  const usable = step({
    ...own,
    id: `${key}-usable`,
    clause: `${clause('4.1.2')}; ${A190}`,
    formula: 'min(lumber, joints)',
    inputs: { lumber: fromStep(lumber, 'F_{lumber}'), joints: limit },
  });
  return { zones, limit, usable };
}
