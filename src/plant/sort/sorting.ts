import { clamp, mostBy } from '../../core/numbers';
import { sorted } from '../../core/statistics/sample';
import { headingWords } from '../../core/test-data/headings';

/** What a board must reach for a grade, in the units of the table's columns. Absent: no limit. */
export interface GradeLimits {
  readonly threshold?: number;
  readonly second?: number;
}

/** A grade's limits, and what the user has said about it. */
export interface SortGrade extends GradeLimits {
  readonly name?: string;
  /** f_m,j,k of its finger joints. Absent: an estimate. */
  readonly joint?: number;
  /** Its boards keep their tested strength, even if its joints are too weak for that. */
  readonly asTested?: boolean;
}

export interface Sorting {
  /** The best grade first. Only the last may lack a threshold, and then takes what is left. */
  readonly grades: readonly SortGrade[];
  readonly lowerIsBetter?: boolean;
  readonly secondLowerIsBetter?: boolean;
}

/** The sorting value of each board, and its second value, NaN where it has none. */
export interface Readings {
  readonly values: readonly number[];
  readonly seconds?: readonly number[];
}

export const MOST_GRADES = 5;

/** Whether a column's heading names something of which less is better, such as knots. */
export function lessIsBetter(heading: string): boolean {
  return /knot|\b[td]?kar\b|\bast(\b|ig|fl|gr|an|du)|n(oe|œ)ud|\bnud[oi]|kvist|\boksa|ring ?width|jahrring/.test(
    headingWords(heading),
  );
}

/** The best grade is A. */
export const gradeLabel = ({ grades }: Sorting, grade: number): string =>
  grades[grade]?.name?.trim() || `Grade ${String.fromCharCode(65 + grade)}`;

export const sideOf = (lowerIsBetter = false): string => (lowerIsBetter ? 'at most' : 'at least');

/** Multiplied by this, a better board has the higher value. */
export const signFor = (lowerIsBetter = false): number => (lowerIsBetter ? -1 : 1);

/** A board at a limit meets it, and one without the value does not. */
export const meets = (value: number, limit: number | undefined, sign: number): boolean =>
  limit === undefined || sign * value >= sign * limit;

/** Each board's grade: the best whose limits it meets. A reject gets the number of grades. */
export function gradeEach({ values, seconds }: Readings, sorting: Sorting): Uint8Array {
  const { grades } = sorting;
  const sign = signFor(sorting.lowerIsBetter);
  const secondSign = signFor(sorting.secondLowerIsBetter);
  const found = new Uint8Array(values.length).fill(grades.length);
  for (const [grade, { threshold, second }] of [...grades.entries()].toReversed()) {
    for (let board = 0; board < values.length; board++) {
      if (!meets(values[board] ?? NaN, threshold, sign)) continue;
      if (!seconds || meets(seconds[board] ?? NaN, second, secondSign)) found[board] = grade;
    }
  }
  return found;
}

/** The boards of each of `count` grades by their index, and after them the rejects. */
export function membersOf(graded: Uint8Array, count: number): number[][] {
  const members = Array.from({ length: count + 1 }, (): number[] => []);
  for (let board = 0; board < graded.length; board++) members[graded[board] ?? count]?.push(board);
  return members;
}

/** Where thresholds can lie: over the values, in round steps of a thousandth to a hundredth of that. */
export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** From the 1st to the 99th, each on a step. */
  readonly percentiles: readonly number[];
}

export function scaleOf(values: readonly number[]): Scale {
  const ascending = sorted(values);
  const at = (share: number): number => ascending[Math.round(share * (values.length - 1))] ?? NaN;
  const [low, high] = [at(0.01), at(0.99)];
  const spread = high - low || at(1) - at(0) || 1;
  const whole = values.every(Number.isInteger);
  const step = Math.max(10 ** Math.floor(Math.log10(spread) - 2), whole ? 1 : 0);
  // One slip of the decimal mark must not squeeze all other boards into a corner.
  const min = Math.floor(Math.max(at(0), low - spread) / step) * step;
  const max = Math.ceil(Math.min(at(1), high + spread) / step) * step;
  const percentiles = Array.from({ length: 99 }, (_, rank) => onStep(at((rank + 1) / 100), step));
  return { min: onStep(min, step), max: onStep(max, step), step, percentiles };
}

const onStep = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(12));

/** The least and the greatest threshold of a grade: a step away from those of its neighbors. */
export function roomFor(sorting: Sorting, grade: number, scale: Scale): [number, number] {
  const [better, worse] = [grade - 1, grade + 1].map((at) => sorting.grades[at]?.threshold);
  const [below, above] = sorting.lowerIsBetter ? [better, worse] : [worse, better];
  return [
    below === undefined ? scale.min : Number((below + scale.step).toPrecision(12)),
    above === undefined ? scale.max : Number((above - scale.step).toPrecision(12)),
  ];
}

export function withGradeChanged(sorting: Sorting, grade: number, change: SortGrade): Sorting {
  const grades = sorting.grades.map((one, at) => (at === grade ? { ...one, ...change } : one));
  return { ...sorting, grades };
}

export function withThresholdNear(
  sorting: Sorting,
  grade: number,
  value: number,
  scale: Scale,
): Sorting {
  const threshold = clamp(onStep(value, scale.step), ...roomFor(sorting, grade, scale));
  return withGradeChanged(sorting, grade, { threshold });
}

/** A grade's sorting values, from its worse edge to its better one. */
export function bandOf(sorting: Sorting, grade: number, { min, max }: Scale): [number, number] {
  const [worst, best] = sorting.lowerIsBetter ? [max, min] : [min, max];
  return [sorting.grades[grade]?.threshold ?? worst, sorting.grades[grade - 1]?.threshold ?? best];
}

/** The percentiles that lie within a grade's band, from its worse edge on. */
function percentilesIn(sorting: Sorting, grade: number, scale: Scale): number[] {
  const [worse, better] = bandOf(sorting, grade, scale);
  const within = scale.percentiles.filter((value) => (value - worse) * (better - value) > 0);
  return sorting.lowerIsBetter ? within.toReversed() : within;
}

/** Halves the grade with the most boards. Nothing if there is no room for another. */
export function withGradeAdded(sorting: Sorting, scale: Scale): Sorting | undefined {
  const bands = sorting.grades.map((_, grade) => percentilesIn(sorting, grade, scale));
  const fullest = mostBy(bands, ({ length }) => length);
  const threshold = fullest[Math.floor(fullest.length / 2)];
  if (threshold === undefined || bands.length >= MOST_GRADES) return undefined;
  const place = bands.indexOf(fullest);
  const added = { threshold, second: sorting.grades[place]?.second };
  return { ...sorting, grades: sorting.grades.toSpliced(place, 0, added) };
}

/** The grade's boards go to the next worse one, or those of the last grade to the one before it. */
export function withoutGrade(sorting: Sorting, grade: number): Sorting {
  const rest = { ...sorting, grades: sorting.grades.toSpliced(grade, 1) };
  return grade < rest.grades.length
    ? rest
    : withGradeChanged(rest, grade - 1, { threshold: sorting.grades[grade]?.threshold });
}

export const hasRejects = ({ grades }: Sorting): boolean => grades.at(-1)?.threshold !== undefined;

/** Rejects start as the worst fifth of the last grade. */
export function withRejects(sorting: Sorting, wanted: boolean, scale: Scale): Sorting {
  const last = sorting.grades.length - 1;
  const band = percentilesIn(sorting, last, scale);
  const threshold = wanted ? band[Math.floor(band.length / 5)] : undefined;
  return withGradeChanged(sorting, last, { threshold });
}

/** The same thresholds, with the better boards on their other side. */
export function turnedRound(sorting: Sorting): Sorting {
  const thresholds = sorting.grades.flatMap(({ threshold }) => threshold ?? []).toReversed();
  const grades = sorting.grades.map((grade, at) => ({ ...grade, threshold: thresholds[at] }));
  return { ...sorting, grades, lowerIsBetter: !sorting.lowerIsBetter };
}
