import { amount } from '../../../core/format';
import { roundOffNoise, sumOf } from '../../../core/numbers';
import { FOOT } from '../../../core/units';
import { groupsOf, numberSetting, pick, Unmet } from '../../../core/test-data/study';
import type { Study } from '../../../core/contracts/evaluator';

export interface Piece {
  readonly length: number;
  /** `size` is a share of the width. */
  readonly knots: readonly { readonly position: number; readonly size: number }[];
}

/** How often each value occurs among the windows. */
export interface Tally {
  readonly counts: ReadonlyMap<number, number>;
  readonly windows: number;
  readonly mean: number;
  readonly sd: number;
}

/** In mm: keeps a knot on a window's edge on the same side in any unit. */
const EDGE = 1e-6;

export function piecesOf(study: Study): Piece[] {
  const { rows, numbers, labels, shares } = study.data;
  const { position: positions, size: sizes } = numbers;
  if (!positions || !sizes)
    throw new Unmet('Choose the columns that hold the knots’ positions and sizes.');

  const pieces = [...groupsOf(labels.piece ?? [])].map(([name, indices]): Piece => {
    const dimension = (key: string): number => {
      if (!numbers[key]) return numberSetting(study, key, `piece ${key}`);
      const [first, ...others] = pick(numbers[key], indices);
      if (first === undefined) throw new Unmet(`Piece "${name}" has no ${key}.`);
      if (others.some((other) => other !== first))
        throw new Unmet(
          `Piece "${name}" has more than one ${key}. Give each piece a name of its own.`,
        );
      return first;
    };
    const length = dimension('length');
    const width = shares?.includes('size') ? 1 : dimension('width');
    if (length < 3 * FOOT - EDGE) throw new Unmet(`Piece "${name}" is shorter than 3 ft.`);
    const knots = indices.flatMap((index) => {
      const [position = NaN, size = NaN] = [positions[index], sizes[index]];
      if (size === 0 || (Number.isNaN(size) && Number.isNaN(position))) return [];
      const row = `Row ${rows[index]}`;
      // Leaving a knot out would make the lumber look better than it is.
      if (Number.isNaN(size + position))
        throw new Unmet(
          `${row} has a knot without a usable ${Number.isNaN(size) ? 'size' : 'position'}. Correct it.`,
        );
      if (position > length + EDGE)
        throw new Unmet(
          `${row} has a knot at ${amount(position, 'length')}, beyond the piece’s length of ${amount(length, 'length')}. Check the units.`,
        );
      if (size > width * (1 + 1e-9))
        throw new Unmet(`${row} has a knot wider than the piece. Check the units.`);
      return [{ position, size: size / width }];
    });
    return { length, knots };
  });

  const { clearPieces } = study.settings;
  const length = sumOf(pieces, (piece) => piece.length) / pieces.length;
  const unlisted = typeof clearPieces === 'number' && pieces.length > 0 ? clearPieces : 0;
  return [...pieces, ...Array.from({ length: unlisted }, () => ({ length, knots: [] }))];
}

/** Slides a window along each piece. It holds a knot at its start, and none at its end. */
export function tally(
  pieces: readonly Piece[],
  window: number,
  stride: number,
  combine: (soFar: number, size: number) => number,
): Tally {
  const counts = new Map<number, number>();
  let windows = 0;
  for (const { length, knots } of pieces) {
    const values = new Float64Array(Math.floor((length - window + EDGE) / stride) + 1);
    for (const { position, size } of knots) {
      const at = Math.min(position, length - 2 * EDGE) + EDGE;
      const last = Math.min(values.length - 1, Math.floor(at / stride));
      for (
        let index = Math.max(0, Math.floor((at - window) / stride) + 1);
        index <= last;
        index++
      ) {
        values[index] = combine(values[index] ?? 0, size);
      }
    }
    for (const value of values) {
      const key = roundOffNoise(value);
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    windows += values.length;
  }
  const total = (term: (value: number) => number): number =>
    [...counts].reduce((sum, [value, count]) => sum + count * term(value), 0);
  const mean = total((value) => value) / windows;
  return {
    counts,
    windows,
    mean,
    sd: Math.sqrt(total((value) => (value - mean) ** 2) / (windows - 1)),
  };
}
