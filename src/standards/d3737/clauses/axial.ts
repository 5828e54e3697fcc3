import type { Grade } from '../../../core/grade';
import { compact, type Maybe } from '../../../core/lists';
import { fromDesign, fromStep, step, type Working } from '../../../core/working/build';
import { fromGrade } from '../../grade-inputs';
import type { Step } from '../../../core/working/types';
import { property } from './properties';
import { clause, fromDepth, fromSlope, leastStep, series } from './terms';
import type { Timber } from './timber';

/** The stress index in tension, over that in bending (6.1.3). */
export const TENSION_INDEX_SHARE = 5 / 8;

/** The allowable tension stress of one grade (6.1.3 and 7.4). */
export function gradeTensionStep(grade: Grade, id: string): Step<number> {
  const BSI = fromGrade(grade, 'd3737.bendingStressIndex');
  const Y = fromGrade(grade, 'd3737.maxEdgeKnot');
  const slope = fromSlope(grade, 'tension');
  return step({
    id,
    label: `Tension stress: ${grade.id}`,
    symbol: 'F_{t}',
    quantity: 'stress',
    clause: clause('6.1.3 and 7.4, Eq 11'),
    formula: '5 / 8 * BSI * min(1 - Y, slope)',
    inputs: { BSI, Y, slope },
  });
}

/** F_t is that of the weakest grade (5.6). */
export function tensionSteps({ shares }: Timber): Step<number>[] {
  const perGrade = shares.map(({ grade }, index) =>
    gradeTensionStep(grade, `tension-${index + 1}`),
  );
  return [...perGrade, leastStep({ ...property('Ft'), clause: clause('5.6') }, perGrade)];
}

export const hasCompressionKnots = ({ d3737 }: Grade): boolean =>
  d3737?.compressionKnotMean !== undefined && d3737.compressionKnotSd !== undefined;

/** 7.3.1 takes knots over the whole section from four laminations up, given their 3 ft statistics. */
export function usesCompressionKnots({ layup, shares }: Timber): boolean {
  return layup.laminations >= 4 && shares.every(({ grade }) => hasCompressionKnots(grade));
}

function compressionKnotSteps({ shares, count }: Timber): Step<number>[] {
  const { inputs, sum } = series(shares, ({ grade, count: n }) => ({
    n,
    m: fromGrade(grade, 'd3737.compressionKnotMean'),
    s: fromGrade(grade, 'd3737.compressionKnotSd'),
  }));
  const ratio = step({
    id: 'compression-knot-ratio',
    label: 'Share of the section that knots take up',
    symbol: 'A_{K}/A_{G}',
    quantity: 'ratio',
    clause: clause('7.3.2'),
    formula: `min(1, (${sum('n# * m#')} + 2.576 * sqrt(${sum('n# * s#^2')})) / n)`,
    inputs: { ...inputs, n: count },
    note: 'Annex A5 reconstructed: the 99.5 percentile of the mean knot of independent laminations.',
  });
  const factor = step({
    id: 'compression-knot-factor',
    label: 'Compression factor for knots',
    symbol: 'SMF_{knots}',
    quantity: 'ratio',
    clause: clause('7.3.2, Eq 10'),
    formula: 'R^3 / 4 - R^2 - R / 4 + 1',
    inputs: { R: fromStep(ratio, 'R') },
    note: 'R is A_{K}/A_{G}.',
  });
  return [ratio, factor];
}

function compressionFactor(
  { layup }: Timber,
  grade: Grade,
  knots: Step<number> | undefined,
): Pick<Step, 'clause'> & Working {
  const slope = fromSlope(grade, 'compression');
  const { slopeOfGrain, compressionStrengthRatio } = grade.d3737 ?? {};
  if (knots && (slopeOfGrain !== undefined || compressionStrengthRatio === undefined)) {
    return { formula: 'min(knots, slope)', inputs: { knots, slope }, clause: clause('7.3.1') };
  }
  const SR = fromGrade(grade, 'd3737.compressionStrengthRatio');
  if (knots) {
    const inputs = { knots, SR };
    return { formula: 'max(knots, SR)', inputs, clause: clause('7.3.2 and Table 7') };
  }
  if (layup.laminations < 4) {
    return { formula: 'SR', inputs: { SR }, clause: clause('7.3.4') };
  }
  return {
    formula: 'min(SR, slope)',
    inputs: { SR, slope },
    clause: clause('7.3.3 and 7.3.4'),
    note: 'Without 3 ft knot data for every grade, the ratio of a single piece stands in for Eq 10.',
  };
}

/** The strain at a grade's worst fiber over the mean, with the load at mid-depth. */
function offsetStep(timber: Timber, grade: Grade, id: string): Step<number> | undefined {
  const { layup, section, axis, meanE } = timber;
  const offset = layup.depth / 2 - section.neutralAxis;
  if (Math.abs(offset) < 1e-9 * layup.depth) return undefined;
  const edges = layup.bands
    .filter((band) => band.grade === grade)
    .flatMap((band) => [band.bottom, band.top]);
  const worst = offset > 0 ? Math.max(...edges) : Math.min(...edges);
  return step({
    id: `${id}-offset`,
    label: `Added bending of an unsymmetric layup: ${grade.id}`,
    symbol: 'k',
    quantity: 'ratio',
    clause: clause('7.3.2'),
    formula: '1 + 12 * (D / 2 - y) * (worst - y) / D^2 * (E / Eapp)',
    inputs: {
      D: fromDepth(layup),
      y: axis,
      worst: fromDesign('y', worst, 'length'),
      E: meanE,
      Eapp: timber.apparentE,
    },
    note: 'Annex A5 reconstructed: the load acts at mid-depth, off the neutral axis. y is the height of the grade’s most compressed fiber.',
  });
}

/** F_c is the member stress at which the first grade reaches its limit, at equal strain (5.5, 7.3). */
export function compressionSteps(timber: Timber): Step<number>[] {
  const knots = usesCompressionKnots(timber) ? compressionKnotSteps(timber) : [];
  const steps: Maybe<Step<number>>[] = [...knots];
  const limits: Step<number>[] = [];
  for (const [index, { grade }] of timber.shares.entries()) {
    const id = `compression-${index + 1}`;
    const offset = offsetStep(timber, grade, id);
    // A grade far to one side can end up in tension, and then sets no limit here.
    if (offset && offset.value <= 0) continue;
    const factor = step({
      id: `${id}-factor`,
      label: `Compression factor: ${grade.id}`,
      symbol: 'SMF',
      quantity: 'ratio',
      ...compressionFactor(timber, grade, knots.at(-1)),
    });
    const CSI = fromGrade(grade, 'd3737.compressionStressIndex');
    const limit = step({
      id,
      label: `Member stress at the limit of ${grade.id}`,
      symbol: 'F_{c}',
      quantity: 'stress',
      clause: clause('5.5'),
      formula: `CSI * SMF * (mean / E)${offset ? ' / k' : ''}`,
      inputs: { CSI, SMF: factor, mean: timber.meanE, E: fromGrade(grade, 'E'), k: offset },
    });
    steps.push(factor, offset, limit);
    limits.push(limit);
  }
  return compact([...steps, leastStep({ ...property('Fc'), clause: clause('5.5') }, limits)]);
}
