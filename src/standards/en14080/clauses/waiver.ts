import { amount } from '../../../core/format';
import { mostBy, roundOffNoise } from '../../../core/numbers';
import { modulusInput } from '../../../core/section/terms';
import { step } from '../../../core/working/build';
import type { Step } from '../../../core/working/types';
import { classRuns } from '../../../core/zones/runs';
import { clauseOf } from '../../iso-tr-19623';
import { boardStrength } from './boards';
import type { RatedZone, WorkedZone } from './composite';

export const WAIVER_LIMITS = { strengthDifference: 8, modulusRatio: 1.25 } as const;

/**
 * The two conditions after Table 6: the outer compression zone's strength less its neighbor's, and
 * E of the outer tension zone over E of the outer compression zone.
 */
export function meetsWaiver(strengthDifference: number, modulusRatio: number): boolean {
  return (
    roundOffNoise(Math.abs(strengthDifference)) <= WAIVER_LIMITS.strengthDifference &&
    roundOffNoise(modulusRatio) <= WAIVER_LIMITS.modulusRatio
  );
}

/** What the waiver is judged on. Where a zone has several parts, the least favorable count. */
interface WaiverTest<Part> {
  /** The outer compression zone, and the zone beside it. */
  readonly outer: readonly Part[];
  readonly neighbors: readonly Part[];
  readonly widestStep: readonly [outer: Part, neighbor: Part];
  readonly highestRatio: readonly [tension: Part, outer: Part];
  readonly met: boolean;
}

/** `fromTension` runs from the tension face. Homogeneous glulam has no such test. */
export function waiverTest<Part extends RatedZone>(
  fromTension: readonly Part[],
): WaiverTest<Part> | undefined {
  const graded = fromTension.map((part) => ({ part, grade: part.band.grade }));
  const runs = classRuns(graded, boardStrength).map((run) => run.map(({ part }) => part));
  const [tension, neighbors, outer] = [runs[0], runs.at(-2), runs.at(-1)];
  if (!tension || !neighbors || !outer) return undefined;
  const gap = ([one, other]: readonly [Part, Part]): number =>
    Math.abs(one.strength - other.strength);
  const pairs = outer.flatMap((one) => neighbors.map((other) => [one, other] as const));
  const widestStep = mostBy(pairs, gap);
  const stiffest = mostBy(tension, (part) => part.band.grade.E);
  const softest = mostBy(outer, (part) => -part.band.grade.E);
  const met = meetsWaiver(gap(widestStep), stiffest.band.grade.E / softest.band.grade.E);
  return { outer, neighbors, widestStep, highestRatio: [stiffest, softest], met };
}

export function waiverSteps(zones: readonly WorkedZone[]): Step[] {
  const test = waiverTest(zones);
  if (!test) return [];
  const [top, neighbor] = test.widestStep;
  const [bottom, softest] = test.highestRatio;
  const clause = clauseOf('4.3.3');
  const difference = step({
    id: 'waiver.difference',
    label: 'Strength step under the top zone',
    symbol: 'Δf',
    quantity: 'stress',
    clause,
    formula: 'abs(top - neighbor)',
    inputs: { top: top.strengthStep, neighbor: neighbor.strengthStep },
  });
  const ratio = step({
    id: 'waiver.ratio',
    label: 'Modulus of the bottom zone over the top zone',
    symbol: 'n',
    quantity: 'ratio',
    clause,
    formula: 'bottom / top',
    inputs: { bottom: modulusInput(bottom.band), top: modulusInput(softest.band) },
  });
  const verdict = step({
    id: 'waiver',
    label: 'Check of the top zone in compression',
    value: test.met ? 'Waived' : 'Required',
    quantity: 'count',
    clause,
    inputs: { difference, ratio },
    note: `Waived when Δf is at most ${amount(WAIVER_LIMITS.strengthDifference, 'stress')} and n is at most ${WAIVER_LIMITS.modulusRatio}.`,
  });
  return [difference, ratio, verdict];
}
