import { amount, formatNumber } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import { compact } from '../../../core/lists';
import { dimensions, fromDesign, given, step, warning } from '../../../core/working/build';
import type { Input, Note, Step } from '../../../core/working/types';
import { LOADING_FACTORS, VOLUME_EFFECT, VOLUME_EXPONENT } from './size';
import { isAllOf, isSouthernPine } from './species';
import { clause, interpolate } from './terms';

// The factors of Section 8 that follow from the member's size, shape and loading.

/** Table 10: the span over the depth, and its factor on bending stress. */
const SPAN_TO_DEPTH_FACTORS = [
  [7, 1.06],
  [14, 1.02],
  [21, 1],
  [28, 0.98],
  [35, 0.97],
] as const;

const WESTERN_SPECIES = ['douglas-fir', 'hem-fir', 'alaska-cedar', 'port-orford-cedar'] as const;

/** x of Eq 12: the design's own, or else by species. */
export function volumeExponent(layup: Layup): number {
  return layup.design.d3737?.volumeExponent ?? (isSouthernPine(layup) ? 20 : VOLUME_EXPONENT);
}

function exponentInput(layup: Layup): Input {
  const x = volumeExponent(layup);
  if (layup.design.d3737?.volumeExponent !== undefined) return fromDesign('x', x, 'count');
  const established = isAllOf(layup, 'southern-pine', ...WESTERN_SPECIES);
  const source = established
    ? 'ISO/TR 19623 5.4: 20 for Southern Pine, 10 for western species'
    : 'That of western species; others must establish their own (8.5)';
  return given('x', x, 'count', established ? 'published' : 'estimated', source);
}

function volumeStep(layup: Layup): Step<number> {
  const x = exponentInput(layup);
  return step({
    id: 'volume-factor',
    label: 'Volume factor',
    symbol: 'C_{V}',
    quantity: 'ratio',
    clause: clause('8.5, Eq 12'),
    formula: `min(1, ${VOLUME_EFFECT})`,
    units: 'US',
    inputs: { ...dimensions(layup, 'b', 'd', 'L'), x },
    note: 'The standard beam is 5 1/8 in wide, 12 in deep and 21 ft (252 in) long.',
  });
}

function curvatureStep(layup: Layup, radius: number): Step<number> {
  return step({
    id: 'curvature-factor',
    label: 'Curvature factor',
    symbol: 'C_{c}',
    quantity: 'ratio',
    clause: clause('8.6'),
    formula: 'max(0, 1 - 2000 * (t / R)^2)',
    inputs: { ...dimensions(layup, 't'), R: fromDesign('R', radius, 'span') },
  });
}

/** What multiplies F_bx, either way up. */
export function bendingFactors(layup: Layup): Step<number>[] {
  const loading = step({
    id: 'loading-factor',
    label: `Loading factor, ${layup.loading} load`,
    symbol: 'C_{load}',
    value: LOADING_FACTORS[layup.loading],
    quantity: 'ratio',
    clause: clause('8.5, Table 9'),
  });
  const radius = layup.design.d3737?.radius;
  return [volumeStep(layup), loading, ...(radius ? [curvatureStep(layup, radius)] : [])];
}

/** Table 10's factor is shown, but never applied. */
export function spanToDepthStep(layup: Layup): Step<number> {
  const ratio = layup.span / layup.depth;
  const reading = ratio < 7 || ratio > 35 ? 'the end of the table' : 'interpolated';
  return step({
    id: 'span-to-depth-factor',
    label: 'Span-to-depth factor (not applied)',
    value: interpolate(SPAN_TO_DEPTH_FACTORS, ratio),
    quantity: 'ratio',
    clause: clause('Table 10'),
    inputs: { ratio: fromDesign('L/d', ratio, 'ratio') },
    note: `Read at this ratio, ${reading}. C_{V} already holds the effect of length, so the two are never applied together.`,
  });
}

/** What multiplies F_by. Bent edgewise, the member's width is its depth. */
export function flatUseStep(layup: Layup): Step<number> {
  return step({
    id: 'flat-use-factor',
    label: 'Flat use factor',
    symbol: 'C_{fu}',
    quantity: 'ratio',
    clause: clause('8.4'),
    formula: '(12 / b)^(1 / 9)',
    units: 'US',
    inputs: { b: fromDesign('b', layup.width, 'length') },
  });
}

function curvatureWarning(layup: Layup): string | undefined {
  const { design } = layup;
  const radius = design.d3737?.radius;
  const limit = isAllOf(layup, 'southern-pine', 'hardwood') ? 100 : 125;
  const least = limit * design.laminationThickness;
  if (radius === undefined || radius >= least * (1 - 1e-9)) return undefined;
  return `The curve is too tight: past t/R = 1/${limit}, laminations tend to break in the press (8.6). Use a radius of ${amount(least, 'length')} or more, or thinner laminations.`;
}

function shearDeflectionWarning({ span, depth }: Layup): string | undefined {
  if (span / depth >= 14 * (1 - 1e-9)) return undefined;
  const ratio = formatNumber(Math.floor((10 * span) / depth + 1e-9) / 10, 1);
  return `The span is ${ratio} times the depth. Below 14, E_{x} does not cover shear deflection: calculate it separately (8.9).`;
}

export function endUseWarnings(layup: Layup): Note[] {
  const texts = compact([curvatureWarning(layup), shearDeflectionWarning(layup)]);
  return texts.map((text) => warning('outside-model', text));
}
