import { formatNumber } from '../../../core/format';
import { sumOf } from '../../../core/numbers';
import { FOOT } from '../../../core/units';
import { straightLine } from '../../../core/statistics/fit';
import { normalQuantile } from '../../../core/statistics/normal';
import { given, info, warning } from '../../../core/working/build';
import { PAPER_TICKS, thinned } from '../../../core/test-data/describe';
import { Worksheet } from '../../../core/working/worksheet';
import { clause } from '../clauses/terms';
import { reviewKnots, type KnotData } from './knot-review';
import { piecesOf, tally, type Piece, type Tally } from './knot-windows';
import { evaluation, fromSample, Unmet } from '../../../core/test-data/study';
import type { Evaluation, Point, Study } from '../../../core/contracts/evaluator';

const PERCENTILE = 0.995;
/** With fewer, no window lies beyond the 99.5 percentile. */
const FEWEST_WINDOWS = 200;
/** The survey that develops a grade, and that confirms it. Pieces or length suffice (A3.2.1.1, A3.2.1.2). */
const DEVELOPMENT = { pieces: 100, length: 1000 * FOOT };
const CONFIRMATION = { pieces: 200, length: 2000 * FOOT };

/** For each size that occurs, the share of windows up to it. */
function cumulative({ counts, windows }: Tally): { value: number; share: number }[] {
  let seen = 0;
  return [...counts]
    .sort(([a], [b]) => a - b)
    .map(([value, count]) => ({ value, share: (seen += count) / windows }));
}

const reaches = (least: typeof DEVELOPMENT, pieces: number, length: number): boolean =>
  pieces >= least.pieces || length >= least.length - 1e-6;

/** The sums of knots in 1 ft, on normal probability paper and as counted. */
function footSums(pieces: readonly Piece[]) {
  const sums = tally(pieces, FOOT, 0.2 * FOOT, (sum, size) => sum + size);
  const shares = cumulative(sums);
  const points: Point[] = shares
    .slice(0, -1)
    .map(({ value, share }) => ({ value, z: normalQuantile(share) }));
  const line = straightLine(
    points.map(({ z }) => z),
    points.map(({ value }) => value),
  );
  const high = shares.find(({ share }) => share >= PERCENTILE)?.value ?? NaN;
  return { sums, points, line, high };
}

export function knots(study: Study): Evaluation {
  const pieces = piecesOf(study);
  const { sums, points, line, high } = footSums(pieces);
  const largest = tally(pieces, 3 * FOOT, 0.5 * FOOT, Math.max);
  if (sums.windows < FEWEST_WINDOWS || points.length < 3) {
    throw new Unmet(
      `Too few results for a 99.5 percentile: it needs ${FEWEST_WINDOWS} windows of 1 ft, about 45 ft of lumber, with knots of several sizes. There are ${sums.windows} windows.`,
    );
  }
  const z = normalQuantile(PERCENTILE);
  const length = sumOf(pieces, (piece) => piece.length);

  const sheet = new Worksheet();
  sheet.begin('Survey');
  const count = sheet.read(
    ['pieces', 'Pieces', undefined, 'count'],
    clause('A3.2.1.1'),
    pieces.length,
  );
  const total = sheet.read(
    ['length', 'Length surveyed', undefined, 'span'],
    clause('A3.2.1.1'),
    length,
  );

  sheet.begin('Bending: sums of knots in 1 ft');
  const mean = sheet.read(
    ['mean', 'Mean knot size in 1 ft', 'x̄', 'ratio'],
    clause('A3.2.1.6'),
    sums.mean,
    `The sum of the knots in a window over the width, averaged over ${sums.windows} windows of 1 ft at steps of 0.2 ft.`,
  );
  const fitted = sheet.calculate(
    ['fitted', '99.5 percentile, from the line', 'x_{99.5}', 'ratio'],
    'ISO/TR 19623 5.2.2',
    'a + b * z',
    {
      a: fromSample('a', line.intercept, 'ratio'),
      b: fromSample('b', line.slope, 'ratio'),
      z: given('z_{99.5}', z, 'ratio', 'published', 'The normal distribution'),
    },
    {
      note: 'The least-squares line through the cumulative frequencies on normal probability paper.',
    },
  );
  const counted = sheet.read(
    ['counted', '99.5 percentile, counted', 'x_{99.5}', 'ratio'],
    clause('A3.2.1.6'),
    high,
    'The sum that 99.5 % of the windows do not exceed.',
  );
  const chosen = study.settings.percentile === 'counted' ? counted : fitted;
  const spread = sheet.calculate(
    ['spread', 'Knot spread', 'h', 'ratio'],
    clause('A3.2.1.6'),
    'high - mean',
    { high: chosen, mean },
  );

  sheet.begin('Compression: the largest knot in 3 ft');
  const mean3 = sheet.read(
    ['mean3', 'Largest knot in 3 ft, mean', 'm', 'ratio'],
    clause('A3.2.1.7'),
    largest.mean,
    `Over ${largest.windows} windows of 3 ft at steps of 0.5 ft.`,
  );
  const sd3 = sheet.read(
    ['sd3', 'Largest knot in 3 ft, standard deviation', 's', 'ratio'],
    clause('A3.2.1.7'),
    largest.sd,
  );

  const measure = (part: readonly Piece[]): KnotData => {
    const own = footSums(part);
    const percentile = chosen === counted ? own.high : own.line.intercept + own.line.slope * z;
    return { mean: own.sums.mean, spread: percentile - own.sums.mean };
  };
  const review = reviewKnots(study, { pieces, mean, spread, length: total, measure });
  const kept = review?.pooled ?? { mean, spread };
  const pooled = review?.pooled ? ', combined with an earlier survey' : '';
  const small = !reaches(DEVELOPMENT, pieces.length, length);
  const feet = `${formatNumber(length / FOOT, 0)} ft`;
  const notes = [
    small &&
      warning(
        'small-sample',
        `The survey is too small: ASTM D3737 A3.2.1.1 asks for 100 pieces or 1000 ft, and it has ${pieces.length} pieces and ${feet}.`,
      ),
    !small &&
      !reaches(CONFIRMATION, pieces.length, length) &&
      info(
        'This is enough to develop a grade. Confirming it in use takes 200 pieces or 2000 ft (A3.2.1.2).',
      ),
    ...(review?.notes ?? []),
    chosen === fitted &&
      counted.value > 1.1 * fitted.value &&
      warning(
        'poor-fit',
        'The counted 99.5 percentile is over 10 % above the line’s, so the line understates your largest knots. The counted value is the safer choice.',
      ),
  ];
  const survey = `${pieces.length} pieces, ${feet}${small ? ', below the sample size of A3.2.1.1' : ''}`;
  const input = (path: string, value: number, how: string) => ({
    path: `d3737.${path}`,
    value,
    method: `${survey}, ${how}`,
    estimated: small,
  });
  return evaluation(
    {
      headline: kept.mean,
      summary: [kept.spread, review?.verdict, fitted, counted, mean3, sd3, count, total],
      governs:
        'Sizes are shares of the width. x̄ and h set the bending strength, and the 3 ft values the compression strength.',
      groups: [...sheet.groups, review?.group],
      notes,
    },
    {
      inputs: [
        input('knotMean', kept.mean.value, `1 ft windows${pooled}`),
        input(
          'knotSpread',
          kept.spread.value,
          `percentile ${chosen === fitted ? 'from the fitted line' : 'as counted'}${pooled}`,
        ),
        input('compressionKnotMean', mean3.value, '3 ft windows'),
        input('compressionKnotSd', sd3.value, '3 ft windows'),
      ],
      paper: {
        label: 'Sum of knots in 1 ft, over the width',
        quantity: 'ratio',
        points: thinned(points),
        curves: [
          {
            family: 'normal',
            points: [
              Math.max(points[0]?.z ?? 0, -line.intercept / line.slope),
              Math.max(z, points.at(-1)?.z ?? z),
            ].map((at) => ({ z: at, value: line.intercept + line.slope * at })),
          },
        ],
        ticks: PAPER_TICKS,
        mark: { label: '99.5 percentile', value: chosen.value, z },
      },
    },
  );
}
