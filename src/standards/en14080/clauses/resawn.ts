import { amount } from '../../../core/format';
import type { Band, Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import { leastBy, mostBy, roundOffNoise } from '../../../core/numbers';
import { depthInput } from '../../../core/section/terms';
import { calculationOf } from '../../../core/working/arithmetic';
import { fromDesign, fromStep, given, step } from '../../../core/working/build';
import type { Input, Step } from '../../../core/working/types';
import { TABLE_TOLERANCE } from '../../../core/zones/runs';
import { clauseOf } from '../../iso-tr-19623';
import { RESAWN_MODULUS_LOSS } from '../inputs';
import type { GlClass } from '../tables/classes';
import { boardRuns, boardStrength, boardStrengthInput } from './boards';
import type { En14080Values, FinishedValues } from './calculate';
import { classesOf } from './classes';
import { propertyStep, type MainSteps, type PropertySteps, type ValueSet } from './properties';

/** Size limits of resawn parts (4.5): the least width in mm, and the most depth over width. */
export const RESAWN_LIMITS = { minWidth: 38, maxDepthToWidth: 8 } as const;

/** The rule for the loss holds for these boards: the outer boards' f_t,0,l,k, and how much weaker inner ones may be. */
export const LOSS_RANGE = { minOuter: 18, maxOuter: 30, maxStep: 8 } as const;

/** EN 14080's rule, as the Swedish Wood Glulam Handbook reports it (part 2, 1.3.5). */
const lossFormula = (parts: number): string =>
  parts === 2 ? 'max(0, 96 / (ft - 6) - 4)' : '96 / (ft - 6)';

export function lossByRule(outerTension: number, parts: number): number {
  return calculationOf(lossFormula(parts))({ ft: outerTension });
}

export interface Resawing {
  readonly parts: number;
  readonly partWidth: number;
  /** The parts are together no wider than the beam. */
  readonly fits: boolean;
  readonly wideEnough: boolean;
  readonly stockyEnough: boolean;
  /** The weakest boards of the two outer zones, which set the loss. */
  readonly outer: Band;
  /** Boards that put the layup outside the rule's range. */
  readonly outside?: { readonly band: Band; readonly place: 'outer' | 'inner' };
  /** Absent where the boards or the parts are outside the rule. */
  readonly ruleLoss: number | undefined;
  /** The user's, or else the rule's. Without either, a part has no strength. */
  readonly bendingLoss: number | undefined;
  readonly modulusLoss: number;
}

const tensionOf = (band: Band): number => boardStrength(band.grade);
const exceeds = (value: number, limit: number): boolean => value > (1 + TABLE_TOLERANCE) * limit;

function outsideRule(bands: readonly Band[], outer: readonly Band[]): Resawing['outside'] {
  const { minOuter, maxOuter, maxStep } = LOSS_RANGE;
  const band = outer.find(
    (one) => exceeds(minOuter, tensionOf(one)) || exceeds(tensionOf(one), maxOuter),
  );
  if (band) return { band, place: 'outer' };
  const weakest = leastBy(bands, tensionOf);
  return exceeds(tensionOf(mostBy(outer, tensionOf)), tensionOf(weakest) + maxStep)
    ? { band: weakest, place: 'inner' }
    : undefined;
}

export function assessResawing(layup: Layup): Resawing | undefined {
  const options = layup.design.en14080;
  if (options?.resawnParts === undefined) return undefined;
  const parts = options.resawnParts;
  const partWidth = options.resawnWidth ?? layup.width / parts;
  const geometry = {
    fits: roundOffNoise(parts * partWidth - layup.width) <= 0,
    wideEnough: roundOffNoise(partWidth) >= RESAWN_LIMITS.minWidth,
    stockyEnough: roundOffNoise(layup.depth / partWidth) <= RESAWN_LIMITS.maxDepthToWidth,
  };
  const runs = boardRuns(layup.bands);
  const outerBands = [...(runs[0] ?? []), ...(runs.at(-1) ?? [])];
  const outer = leastBy(outerBands, tensionOf);
  const outside = outsideRule(layup.bands, outerBands);
  const covered = !outside && Object.values(geometry).every(Boolean);
  const ruleLoss = covered ? lossByRule(tensionOf(outer), parts) : undefined;
  return {
    parts,
    partWidth,
    ...geometry,
    outer,
    outside,
    ruleLoss,
    bendingLoss: options.resawnBendingLoss ?? ruleLoss,
    modulusLoss: options.resawnModulusLoss ?? RESAWN_MODULUS_LOSS,
  };
}

export interface Losses {
  readonly bendingLoss: number;
  readonly modulusLoss: number;
}

/** The highest class whose bending strength and stiffness are left of the class as glued. */
export function classLeft(
  glued: GlClass,
  homogeneous: boolean,
  losses: Losses,
): GlClass | undefined {
  return classesOf(homogeneous).findLast(
    ({ fmgk, E0gmean }) =>
      !exceeds(fmgk, glued.fmgk - losses.bendingLoss) &&
      E0gmean <= glued.E0gmean - losses.modulusLoss,
  );
}

/** The rule covers bending alone. Tension and compression are estimated to fall in proportion. */
const IN_PROPORTION = 'glued * (after / before)';

/** A resawn part has no strengths where its loss is not known. */
export function afterResawing(glued: En14080Values, resawing: Resawing): FinishedValues {
  const part = { ...glued, E0gmean: glued.E0gmean - resawing.modulusLoss };
  if (resawing.bendingLoss === undefined) return { ...part, fmgk: null, ft0gk: null, fc0gk: null };
  const fmgk = glued.fmgk - resawing.bendingLoss;
  const left = (value: number): number =>
    calculationOf(IN_PROPORTION)({ glued: value, after: fmgk, before: glued.fmgk });
  return { ...part, fmgk, ft0gk: left(glued.ft0gk), fc0gk: left(glued.fc0gk) };
}

const CLAUSE = clauseOf('4.5');
const RULE = 'EN 14080, as the Swedish Wood Glulam Handbook reports it (part 2, 1.3.5)';
const ENTERED = 'The loss that you entered';

function ruleStep({ ruleLoss, outer, parts }: Resawing): Step<number> | undefined {
  if (ruleLoss === undefined) return undefined;
  return step({
    id: 'resawn.loss',
    label: `Bending strength lost in ${parts} parts`,
    symbol: 'Δf_{m}',
    quantity: 'stress',
    clause: RULE,
    formula: lossFormula(parts),
    units: 'SI',
    inputs: { ft: boardStrengthInput(outer) },
    note: 'From the weaker boards of the two outer zones.',
  });
}

/** The size of a part, and the rule's loss. */
export function resawingSteps(layup: Layup, resawing: Resawing): Maybe<Step>[] {
  const { parts, partWidth } = resawing;
  const entered = layup.design.en14080?.resawnWidth !== undefined;
  const least = `At least ${amount(RESAWN_LIMITS.minWidth, 'length')}.`;
  const width = step({
    id: 'resawn.width',
    label: 'Width of a part',
    symbol: 'b_{s}',
    value: partWidth,
    quantity: 'length',
    clause: CLAUSE,
    formula: entered ? undefined : 'b / n',
    inputs: entered
      ? { bs: fromDesign('b_{s}', partWidth, 'length') }
      : { b: fromDesign('b', layup.width, 'length'), n: fromDesign('n', parts, 'count') },
    note: entered
      ? least
      : `${least} This allows nothing for the saw: enter the finished width if it is close.`,
  });
  const slenderness = step({
    id: 'resawn.slenderness',
    label: 'Depth over width of a part',
    quantity: 'ratio',
    clause: CLAUSE,
    formula: 'h / bs',
    inputs: { h: depthInput(layup), bs: width },
    note: `At most ${RESAWN_LIMITS.maxDepthToWidth}.`,
  });
  return [width, slenderness, ruleStep(resawing)];
}

export function bendingLossInput({ design }: Layup, resawing: Resawing): Input | undefined {
  const entered = design.en14080?.resawnBendingLoss;
  if (entered !== undefined) return given('Δf_{m}', entered, 'stress', 'user', ENTERED);
  const rule = ruleStep(resawing);
  return rule && fromStep(rule);
}

function modulusLossInput({ design }: Layup, { modulusLoss, ruleLoss }: Resawing): Input {
  if (design.en14080?.resawnModulusLoss !== undefined) {
    return given('ΔE', modulusLoss, 'modulus', 'user', ENTERED);
  }
  return ruleLoss === undefined
    ? given('ΔE', modulusLoss, 'modulus', 'estimated', `${RULE}, outside its range`)
    : given('ΔE', modulusLoss, 'modulus', 'published', RULE);
}

/** The main values less the loss. The densities stay. Without a loss there are no strengths. */
export function resawnSteps(
  set: ValueSet,
  layup: Layup,
  glued: MainSteps,
  resawing: Resawing,
): PropertySteps {
  const less = (key: 'fmgk' | 'E0gmean', loss: Input): Step<number> => {
    const entered = loss.origin === 'user';
    const labelSuffix = `${set.labelSuffix}, resawn${entered ? ' with your loss' : ''}`;
    return propertyStep({ ...set, labelSuffix }, key, {
      clause: entered ? ENTERED : RULE,
      formula: 'glued - loss',
      inputs: { glued: glued[key], loss },
    });
  };
  const { fmgk: before, ft0gk: _ft, fc0gk: _fc, E0g05: _E05, ...unchanged } = glued;
  const withoutStrengths = {
    ...unchanged,
    E0gmean: less('E0gmean', modulusLossInput(layup, resawing)),
  };
  const loss = bendingLossInput(layup, resawing);
  if (!loss) return withoutStrengths;
  const fmgk = less('fmgk', loss);
  const inProportion = (key: 'ft0gk' | 'fc0gk'): Step<number> =>
    propertyStep({ ...set, labelSuffix: `${set.labelSuffix}, resawn` }, key, {
      clause: 'Our estimate',
      formula: IN_PROPORTION,
      inputs: { glued: glued[key], after: fromStep(fmgk, 'f_{m,s,k}'), before },
      note: 'Taken to fall in proportion to the bending strength.',
      estimated: true,
    });
  return { ...withoutStrengths, fmgk, ft0gk: inProportion('ft0gk'), fc0gk: inProportion('fc0gk') };
}
