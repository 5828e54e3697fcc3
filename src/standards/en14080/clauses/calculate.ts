import { amount } from '../../../core/format';
import { gradeNames } from '../../../core/grade';
import { gradesIn, type Band, type Layup } from '../../../core/layup';
import { roundOffNoise, sumOf } from '../../../core/numbers';
import { apparentModulus, meanModulus, sectionOf } from '../../../core/section/section';
import { calculationOf } from '../../../core/working/arithmetic';
import { notApplicable } from '../../../core/working/build';
import type { NotApplicable } from '../../../core/working/types';
import { jointsNamed, meetsJoint } from '../../../core/zones/joint-demands';
import { laminationsOf } from '../../../core/zones/runs';
import { lacksInputs, missingInputs } from '../../grade-inputs';
import type { GlClass } from '../tables/classes';
import { minOuterLaminations } from '../tables/layups';
import { boardBasis, boardRuns, boardStrength, coversThickness, THICKNESSES } from './boards';
import { classesOf, highestClass } from './classes';
import {
  axialStrength,
  compositeBending,
  isAsymmetricCombined,
  isHomogeneous,
  type CompositeBending,
  type RatedZone,
} from './composite';
import {
  DENSITY_FACTOR,
  GLULAM_MODULUS,
  GLULAM_TENSION,
  homogeneousBending,
  minJoint,
} from './homogeneous';
import { afterResawing, assessResawing, classLeft, type Resawing } from './resawn';
import { findStandardLayup, type RowMatch } from './standard-layup';

/** Values of a beam of the reference size, not yet rounded for a class. */
export interface En14080Values {
  readonly fmgk: number;
  readonly E0gmean: number;
  readonly ft0gk: number;
  readonly fc0gk: number;
  readonly densityK: number | null;
}

/** A resawn part has no strengths where the loss is not known. */
export type FinishedValues = Pick<En14080Values, 'E0gmean' | 'densityK'> &
  Readonly<Record<'fmgk' | 'ft0gk' | 'fc0gk', number | null>>;

export interface En14080Zone extends RatedZone {
  /** The boards' characteristic tension strength, f_t,0,l,k. */
  readonly boardTension: number;
  /** The section's mean stress when this zone reaches its strength in compression. */
  readonly axialStrength: number;
}

/** The numbers alone. The working, the optimizer and the advice all rest on this. */
export interface En14080Calculation {
  readonly status: 'ok';
  /** The class as the beam is marked: "GL 28c", "GL 28ca", "GL 28cs". */
  readonly className: string | null;
  readonly route: 'A' | 'B';
  /** The values of the finished beam, after any resawing. */
  readonly values: FinishedValues;
  /** The class whose number the finished beam bears. */
  readonly finishedClass: GlClass | undefined;
  /** The column of Table 4 or 5 that the beam earns as glued, and its values as glued. */
  readonly glClass: GlClass | undefined;
  readonly glued: En14080Values;
  readonly homogeneous: boolean;
  readonly zones: readonly En14080Zone[];
  readonly bending: CompositeBending<En14080Zone>;
  readonly standardLayup: RowMatch | undefined;
  /** The class by route B, which needs a density and no thin outer zone. */
  readonly calculatedClass: GlClass | undefined;
  /** Outer zones with fewer laminations than 4.3.3 asks. */
  readonly thinOuterZones: readonly Band[];
  readonly resawing: Resawing | undefined;
}

const BOARD_INPUTS = ['tension.characteristic', 'fingerJointStrength'];
const NEEDED_FOR = 'the class and its values';

function weakJoints(bands: readonly Band[]): NotApplicable | undefined {
  const least = (band: Band): number => minJoint(boardStrength(band.grade));
  const weak = bands.filter((band) => !meetsJoint(band.jointStrength ?? Infinity, least(band)));
  if (weak.length === 0) return undefined;
  return notApplicable(
    `EN 14080 needs finger joints at least 1.4 times as strong as the boards in tension, so joints of ${jointsNamed(weak, least)}.`,
  );
}

/** 4.3.1 asks for tested boards. An estimate counts only if it comes from bending tests of them. */
function untestedBoards(bands: readonly Band[]): NotApplicable | undefined {
  const path = 'tension.characteristic';
  const estimated = gradesIn(bands).filter((grade) => boardBasis(grade) === 'estimate');
  if (estimated.length === 0) return undefined;
  return notApplicable(
    `EN 14080 needs a board tension strength from tests, and that of ${gradeNames(estimated)} is an estimate.`,
    estimated.map(({ id }) => ({ grade: id, path, neededFor: NEEDED_FOR })),
  );
}

function refusal(layup: Layup): NotApplicable | undefined {
  if (layup.reinforced) return notApplicable('EN 14080 does not cover reinforced glulam.');
  const missing = missingInputs(layup.bands, BOARD_INPUTS, NEEDED_FOR);
  if (missing.length > 0) return lacksInputs('EN 14080', missing);
  const untested = untestedBoards(layup.bands);
  if (untested) return untested;
  if (coversThickness(layup)) return weakJoints(layup.bands);
  const thickness = amount(layup.design.laminationThickness, 'length');
  return notApplicable(`EN 14080 covers ${THICKNESSES}, and these are ${thickness}.`);
}

/** Whether the layup would get its values if only its joints were known and strong enough. */
export function onlyJointsFail(layup: Layup): boolean {
  const bands = layup.bands.map((band) => ({ ...band, jointStrength: null }));
  return refusal(layup) !== undefined && refusal({ ...layup, bands }) === undefined;
}

/** The mean over the laminations; `null` if a grade lacks the value. */
export function meanDensity(layup: Layup, path: 'densityK' | 'densityMean'): number | null {
  const sum = sumOf(layup.bands, (band) => band.laminations * (band.grade[path] ?? NaN));
  return Number.isNaN(sum) ? null : sum / layup.laminations;
}

/** These two values of the beam as glued do not depend on the joints. */
export function stiffnessAndDensity(
  layup: Layup,
  section = sectionOf(layup),
): Pick<En14080Values, 'E0gmean' | 'densityK'> {
  const E = apparentModulus(layup.width, section);
  const boardDensity = meanDensity(layup, 'densityK');
  return {
    E0gmean: roundOffNoise(calculationOf(GLULAM_MODULUS)({ E })),
    densityK: boardDensity === null ? null : roundOffNoise(DENSITY_FACTOR * boardDensity),
  };
}

function findThinOuterZones({ bands, laminations }: Layup): Band[] {
  const least = minOuterLaminations(laminations);
  const runs = boardRuns(bands);
  const outer = runs.filter((_, index) => index === 0 || index === runs.length - 1);
  return outer.flatMap((run) => (laminationsOf(run) < least ? run : []));
}

function resawnClass(
  glued: GlClass,
  homogeneous: boolean,
  { fits, wideEnough, stockyEnough, bendingLoss, modulusLoss }: Resawing,
): GlClass | undefined {
  if (!fits || !wideEnough || !stockyEnough || bendingLoss === undefined) return undefined;
  return classLeft(glued, homogeneous, { bendingLoss, modulusLoss });
}

export function calculateEn14080(layup: Layup): En14080Calculation | NotApplicable {
  const refused = refusal(layup);
  if (refused) return refused;

  const section = sectionOf(layup);
  const meanE = meanModulus(layup.width, section);
  const zones = layup.bands.map((band): En14080Zone => {
    const boardTension = boardStrength(band.grade);
    const strength = homogeneousBending(boardTension, band.jointStrength ?? null);
    const axial = axialStrength({ f: strength, EA: meanE, E: band.grade.E });
    return { band, boardTension, strength, axialStrength: axial };
  });
  const bending = compositeBending(layup, zones);
  const compression = Math.min(...zones.map((zone) => zone.axialStrength));
  const { E0gmean, densityK } = stiffnessAndDensity(layup, section);
  const glued: En14080Values = {
    fmgk: roundOffNoise(bending.governing.beamStrength),
    E0gmean,
    ft0gk: roundOffNoise(calculationOf(GLULAM_TENSION)({ fc: compression })),
    fc0gk: roundOffNoise(compression),
    densityK,
  };

  const resawing = assessResawing(layup);
  const values = resawing ? afterResawing(glued, resawing) : glued;
  if (resawing && Math.min(values.fmgk ?? Infinity, values.E0gmean) <= 0) {
    return notApplicable('The loss from resawing is more than the beam has.');
  }

  const standardLayup = findStandardLayup(layup);
  const homogeneous = isHomogeneous(layup.bands);
  const thinOuterZones = findThinOuterZones(layup);
  const classable = glued.densityK !== null && thinOuterZones.length === 0;
  const calculatedClass = classable ? highestClass(glued, homogeneous) : undefined;
  const standardClass = classesOf(homogeneous).find(({ name }) => name === standardLayup?.row.name);
  const byRouteA = standardClass && standardClass.fmgk >= (calculatedClass?.fmgk ?? 0);
  const glClass = byRouteA ? standardClass : calculatedClass;
  const finishedClass = glClass && resawing ? resawnClass(glClass, homogeneous, resawing) : glClass;
  const marks = (isAsymmetricCombined(layup.bands) ? 'a' : '') + (resawing ? 's' : '');
  return {
    status: 'ok',
    className: finishedClass ? finishedClass.name + marks : null,
    finishedClass,
    route: byRouteA ? 'A' : 'B',
    values,
    glClass,
    glued,
    homogeneous,
    zones,
    bending,
    standardLayup,
    calculatedClass,
    thinOuterZones,
    resawing,
  };
}
