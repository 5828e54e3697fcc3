import type { Grade } from '../../../core/grade';
import type { Layup } from '../../../core/layup';
import { leastBy } from '../../../core/numbers';
import { apparentModulus, sectionOf } from '../../../core/section/section';
import type { Side } from '../../../core/section/stress-check';
import { fromInches, inches } from '../../../core/units';
import { fromDesign, given, step, type Term } from '../../../core/working/build';
import type { GroupDraft, TableDraft } from '../../../core/working/detail';
import { formula } from '../../../core/working/formula';
import type { Step } from '../../../core/working/types';
import { fromGrade } from '../../grade-inputs';
import { isDeclared, type Face } from '../faces';
import { slopeFactor } from '../tables/factors';
import { laminationFactorStep, tensionLaminationFactor } from './depth-class';
import { jointLimit, type JointCheck } from './end-joints';
import { halfBeam, type HalfZone, type KnotSteps } from './knots';
import { BENDING_KEYS, property } from './properties';
import { clause, fromDepth, fromSlope, series, stepsFor } from './terms';
import { stiffness } from './timber';

// F_bx (5.3), by the steps of ISO/TR 19623 5.2.2: the beam stress at which the first zone is fully used.

/** K of Formula 14: a zone may take more in compression than its index, which holds for tension. */
export const SIDE_FACTOR: Readonly<Record<Side, number>> = { tension: 1, compression: 1.4 };

/** The thickest lamination that the standard covers (4.1.1). */
export const MAX_THICKNESS = fromInches(inches(2));

export const BENDING_INPUTS = ['d3737.bendingStressIndex', 'd3737.minStrengthRatio'];

/** 4.3.1 cuts the factor for knots, and leaves the one for slope of grain. */
const modificationFactor = formula<'TL' | 'knots' | 'slope'>({
  label: 'Modification factor',
  symbol: 'SMF',
  quantity: 'ratio',
  clause: clause('7.2.1 and 4.3.1'),
  text: 'min(TL * knots, slope)',
});

const permittedStress = formula<'K' | 'BSI' | 'SMF'>({
  label: 'Stress permitted',
  symbol: 'F_{max}',
  quantity: 'stress',
  clause: 'ISO/TR 19623 Formula 14',
  text: 'K * BSI * SMF',
});

const beamStress = formula<'F' | 'D' | 'N' | 't' | 'Eapp' | 'E'>({
  label: 'Beam stress at that limit',
  symbol: 'σ',
  quantity: 'stress',
  clause: 'ISO/TR 19623 Formula 15',
  text: 'F * (D / (2 * N * t)) * (Eapp / E)',
});

export interface ZoneCheck {
  readonly zone: HalfZone;
  readonly side: Side;
  readonly slopeFactor: number;
  readonly factor: number;
  /** The stress that the zone may take. */
  readonly strength: number;
  /** The beam stress at which it does. */
  readonly apparent: number;
}

/** Bending with one face in tension. */
export interface Direction {
  readonly face: Face;
  readonly checks: readonly ZoneCheck[];
  readonly governing: ZoneCheck;
  /** Whether tension laminations are declared on that face. */
  readonly declared: boolean;
  /** What `F` is, or would be, with tension laminations. */
  readonly graded: number;
  /** F_bx by the lumber alone. */
  readonly F: number;
  /** The lowest limit that end joints set. Absent where none counts. */
  readonly joints?: JointCheck;
  /** The lower of `F` and that limit: what a class or a target is judged by. */
  readonly usable: number;
}

export interface Bending {
  readonly Fbx: number;
  readonly FbxNegative: number;
  readonly Ex: number;
  readonly apparentE: number;
  /** Each half from the neutral axis outward. */
  readonly halves: Readonly<Record<Face, readonly HalfZone[]>>;
  readonly positive: Direction;
  readonly negative: Direction;
}

function hasBendingInputs({ d3737 }: Grade): boolean {
  return d3737?.bendingStressIndex !== undefined && d3737.minStrengthRatio !== undefined;
}

function direction(
  layup: Layup,
  zones: readonly HalfZone[],
  apparentE: number,
  face: Face,
): Direction {
  const D = layup.depth;
  const checksAt = (cut: number): ZoneCheck[] =>
    zones.map((zone) => {
      const { grade, thickness: t } = zone.band;
      const side = zone.half === face ? 'tension' : 'compression';
      const slope = slopeFactor(grade.d3737?.slopeOfGrain, side);
      const factor = modificationFactor({ TL: cut, knots: zone.knotFactor, slope });
      const strength = permittedStress({ K: SIDE_FACTOR[side], BSI: zone.index, SMF: factor });
      const apparent = beamStress({ F: strength, D, N: zone.N, t, Eapp: apparentE, E: grade.E });
      return { zone, side, slopeFactor: slope, factor, strength, apparent };
    });
  const declared = isDeclared(layup.design, face);
  const checks = checksAt(tensionLaminationFactor(layup, face));
  const governing = leastBy(checks, (check) => check.apparent);
  const F = governing.apparent;
  const graded = declared ? F : Math.min(...checksAt(1).map((check) => check.apparent));
  const joints = jointLimit(layup, face);
  const usable = Math.min(F, joints?.F ?? Infinity);
  return { face, checks, governing, declared, graded, F, joints, usable };
}

/** Nothing for a layup that is reinforced, has too thick laminations, or lacks bending inputs. */
export function bendingOf(layup: Layup): Bending | undefined {
  if (layup.reinforced || layup.design.laminationThickness > MAX_THICKNESS) return undefined;
  if (!layup.bands.every((band) => hasBendingInputs(band.grade))) return undefined;
  const section = sectionOf(layup);
  const apparentE = apparentModulus(layup.width, section);
  const bottom = halfBeam(layup, section.neutralAxis, 'bottom');
  const top = halfBeam(layup, section.neutralAxis, 'top');
  const fromBottomUp = [...bottom.toReversed(), ...top];
  const positive = direction(layup, fromBottomUp, apparentE, 'bottom');
  const negative = direction(layup, fromBottomUp, apparentE, 'top');
  return {
    Fbx: positive.F,
    FbxNegative: negative.F,
    Ex: stiffness({ E: apparentE }),
    apparentE,
    halves: { bottom, top },
    positive,
    negative,
  };
}

interface CheckSteps extends Readonly<Record<'factor' | 'strength' | 'apparent', Step<number>>> {
  readonly check: ZoneCheck;
  readonly knots: KnotSteps;
}

interface DirectionSteps {
  readonly group: GroupDraft;
  readonly table: TableDraft;
  /** F_bx with tension laminations, declared or not. */
  readonly graded: Term;
  readonly F: Step<number>;
}

/** The zone's factor if its knot data were struck out. */
const factorWithoutKnots = ({ zone, slopeFactor: slope }: ZoneCheck, cut: number): number =>
  modificationFactor({ TL: cut, knots: zone.minRatio, slope });

function checkSteps(
  layup: Layup,
  prefix: string,
  check: ZoneCheck,
  knots: KnotSteps,
  { apparentE, cut }: Readonly<Record<'apparentE' | 'cut', Step<number>>>,
): CheckSteps {
  const { side, zone } = check;
  const { grade, thickness } = zone.band;
  const show = stepsFor(`${prefix}-${knots.id}`, knots.name);
  const terms = { TL: cut, knots: knots.factor, slope: fromSlope(grade, side) };
  const restsOnKnots = check.factor > factorWithoutKnots(check, cut.value);
  const basis = restsOnKnots ? knots.factor : fromGrade(grade, 'd3737.minStrengthRatio');
  const estimated = terms.slope.estimated || basis.estimated;
  const factor = show('factor', modificationFactor, terms, { estimated });
  const K = given('K', SIDE_FACTOR[side], 'ratio', 'published', `Formula 14, in ${side}`);
  const stress = { K, BSI: fromGrade(grade, 'd3737.bendingStressIndex'), SMF: factor };
  const strength = show('strength', permittedStress, stress, {
    label: `Stress permitted in ${side}`,
  });
  const apparent = show('apparent', beamStress, {
    F: strength,
    D: fromDepth(layup),
    N: knots.N,
    t: fromDesign('t', thickness, 'length'),
    Eapp: apparentE,
    E: fromGrade(grade, 'E'),
  });
  return { check, knots, factor, strength, apparent };
}

function zoneTable(bent: Direction, checks: readonly CheckSteps[]): TableDraft {
  const rows = checks
    .toReversed()
    .map(({ knots, factor, apparent }) => [
      knots.name,
      knots.sums?.ratio ?? 'no data',
      factor,
      apparent,
    ]);
  return {
    id: `zones-${bent.face}`,
    title: `Zones, ${bent.face} in tension`,
    columns: ['Zone', 'I_{K}/I_{G}', 'Factor', 'Limit'],
    rows,
    note:
      'I_{K}/I_{G} is the share of the moment of inertia that knots take up. The factor is the share of the stress index that knots and slope of grain leave. ' +
      'The limit is the beam stress at which the zone is fully used; the lowest governs.',
  };
}

/** `knots` runs from the bottom up, as the direction's checks do. */
export function directionSteps(
  layup: Layup,
  bent: Direction,
  knots: readonly KnotSteps[],
  apparentE: Step<number>,
): DirectionSteps {
  const prefix = bent.face === 'bottom' ? 'positive' : 'negative';
  const cut = laminationFactorStep(layup, bent.face);
  const checks = knots.flatMap((zoneKnots, index) => {
    const check = bent.checks[index];
    return check ? [checkSteps(layup, prefix, check, zoneKnots, { apparentE, cut })] : [];
  });
  // An estimate matters in the zone that governs, and in any that would govern but for its knots.
  const couldGovern = ({ check }: CheckSteps): boolean =>
    (check.apparent * factorWithoutKnots(check, cut.value)) / check.factor <=
    bent.governing.apparent * (1 + 1e-9);
  const limits = series(checks, ({ apparent }) => ({ limit: apparent }));
  const least = step({
    id: `${prefix}-least`,
    label: 'Lowest limit of any zone',
    symbol: 'σ_{min}',
    quantity: 'stress',
    clause: 'ISO/TR 19623 Formula 16',
    formula: limits.least('limit#'),
    inputs: limits.inputs,
    estimated: checks.some((one) => one.apparent.estimated && couldGovern(one)),
  });
  const own = property(BENDING_KEYS[bent.face]);
  const alone = bent.face === 'top' ? 'Lumber alone, negative' : 'Lumber alone';
  const F = step({
    ...own,
    label: bent.usable < bent.F ? alone : own.label,
    clause: `${clause('5.3')}; ISO/TR 19623 Formula 16`,
    formula: 'least',
    inputs: { least },
    note: `The allowable stress with the ${bent.face} face in tension, for the standard beam.`,
  });
  const perZone = checks.flatMap(({ factor, strength, apparent }) => [factor, strength, apparent]);
  const steps = [cut, ...perZone, least, F];
  const group = { title: `Bending, ${bent.face} in tension`, steps };
  const source = `This analysis, with tension laminations on the ${bent.face} face`;
  const ifDeclared = given('σ_{min}', bent.graded, 'stress', 'calculated', source);
  const graded = bent.declared ? least : { ...ifDeclared, estimated: least.estimated };
  return { group, table: zoneTable(bent, checks), graded, F };
}
