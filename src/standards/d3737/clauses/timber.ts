import { isReinforcement, type Grade } from '../../../core/grade';
import { gradesIn, resolveLayup, type Layup } from '../../../core/layup';
import {
  apparentModulus,
  meanModulus,
  sectionOf,
  type Section,
} from '../../../core/section/section';
import { fromDesign, step } from '../../../core/working/build';
import { laminationsOf } from '../../../core/zones/runs';
import { fromGrade } from '../../grade-inputs';
import type { Input, Step } from '../../../core/working/types';
import { formula } from '../../../core/working/formula';
import { property } from './properties';
import { clause, fromDepth, series } from './terms';

// The transformed section and the moduli (5.7, 5.10). Core calculates the section for every method,
// and its steps here show it in the form of ISO/TR 19623.

/** What is left of a long-span modulus once shear deflection is counted in (5.7.2 and 5.7.3). */
export const SHEAR_ALLOWANCE = 0.95;

export const stiffness = formula<'E'>({
  ...property('Ex'),
  clause: clause('5.7.3'),
  text: `${SHEAR_ALLOWANCE} * E`,
});

/** All laminations of one grade, wherever they lie. */
export interface Share {
  readonly grade: Grade;
  readonly count: Input;
}

/** The timber of a layup, without any reinforcement: what the secondary properties rest on. */
export interface Timber {
  readonly layup: Layup;
  readonly section: Section;
  readonly shares: readonly Share[];
  readonly count: Input;
  readonly axis: Step<number>;
  readonly apparentE: Step<number>;
  /** E_axial: the weighted mean of the long-span moduli. */
  readonly meanE: Step<number>;
}

function withoutReinforcement(layup: Layup): Layup {
  if (!layup.reinforced) return layup;
  const zones = layup.zones
    .filter(({ grade }) => !isReinforcement(grade))
    .map(({ grade, laminations }) => ({ grade: grade.id, laminations }));
  return resolveLayup({ ...layup.design, zones });
}

function sectionSteps(layup: Layup, section: Section): Pick<Timber, 'axis' | 'apparentE'> {
  const { inputs, sum } = series(layup.bands, ({ grade, bottom, top }) => ({
    E: fromGrade(grade, 'E'),
    top: fromDesign('y_{t}', top, 'length'),
    bottom: fromDesign('y_{b}', bottom, 'length'),
  }));
  const axis = step({
    id: 'neutral-axis',
    label: 'Neutral axis, above the bottom',
    symbol: 'ȳ',
    value: section.neutralAxis,
    quantity: 'length',
    clause: 'ISO/TR 19623 Formula 5',
    formula: `(${sum('E# * (top#^2 - bottom#^2)')}) / (2 * (${sum('E# * (top# - bottom#)')}))`,
    inputs,
    note: 'y_{b} and y_{t} are the heights of the bottom and top of each zone.',
  });
  const apparentE = step({
    id: 'apparent-modulus',
    label: 'Apparent modulus of the gross section',
    symbol: 'E_{app}',
    value: apparentModulus(layup.width, section),
    quantity: 'modulus',
    clause: 'ISO/TR 19623 Formulae 8 to 10',
    formula: `4 * (${sum('E# * ((top# - y)^3 - (bottom# - y)^3)')}) / D^3`,
    inputs: { ...inputs, y: axis, D: fromDepth(layup) },
    note: 'This is E_{T} I_{T} / I_{g}, in which the width and the reference modulus cancel.',
  });
  return { axis, apparentE };
}

export function timberOf(whole: Layup): Timber {
  const layup = withoutReinforcement(whole);
  const shares = gradesIn(layup.bands).map((grade) => {
    const n = laminationsOf(layup.bands.filter((band) => band.grade === grade));
    return { grade, count: fromDesign('n', n, 'count') };
  });
  const section = sectionOf(layup);
  const count = fromDesign('n', layup.laminations, 'count');
  const moduli = series(shares, (share) => ({ n: share.count, E: fromGrade(share.grade, 'E') }));
  const meanE = step({
    ...property('Eaxial'),
    value: meanModulus(layup.width, section),
    clause: clause('5.7.1'),
    formula: `(${moduli.sum('n# * E#')}) / n`,
    inputs: { ...moduli.inputs, n: count },
    note: 'n counts laminations: those of each grade, and all of them.',
  });
  return { layup, section, shares, count, meanE, ...sectionSteps(layup, section) };
}

export function stiffnessStep({ apparentE }: Timber): Step<number> {
  return stiffness.step({ E: apparentE }, { id: 'Ex' });
}

export function modulusSteps({ shares, meanE }: Timber): Step<number>[] {
  const Ey = step({
    ...property('Ey'),
    clause: clause('5.7.2'),
    formula: `${SHEAR_ALLOWANCE} * E`,
    inputs: { E: meanE },
  });
  const moduli = series(shares, ({ grade }) => ({ E: fromGrade(grade, 'E') }));
  const G = step({
    ...property('G'),
    clause: clause('5.10'),
    formula: `${SHEAR_ALLOWANCE} * ${moduli.least('E#')} / 16`,
    inputs: moduli.inputs,
    note: 'E_{x} of a member made wholly of the least stiff grade, over 16.',
  });
  return [meanE, Ey, G];
}
