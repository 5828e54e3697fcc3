import type { Band } from '../../model/layup';

const MIN_PITCH_PX = 3;

/** The path of the glue lines inside a band; empty where they would run together. */
export function laminationLines(
  band: Band,
  y: (height: number) => number,
  left: number,
  right: number,
): string {
  if (y(0) - y(band.thickness) < MIN_PITCH_PX) return '';
  const line = (index: number): string =>
    `M${left} ${y(band.bottom + (index + 1) * band.thickness).toFixed(2)}H${right}`;
  return Array.from({ length: band.laminations - 1 }, (_, index) => line(index)).join('');
}
