const tenths = (value: number): number => Math.round(10 * value) / 10;

/** A rectangle as part of an SVG path, so that thousands make one element. */
export function boxPath(x: number, y: number, width: number, height: number): string {
  return `M${tenths(x)} ${tenths(y)}h${tenths(width)}v${tenths(height)}h${-tenths(width)}z`;
}

export function ellipsePath(x: number, y: number, rx: number, ry: number): string {
  const arc = (dx: number): string => `a${tenths(rx)} ${tenths(ry)} 0 0 0 ${tenths(dx)} 0`;
  return `M${tenths(x - rx)} ${tenths(y)}${arc(2 * rx)}${arc(-2 * rx)}z`;
}

/** From (x, y) down by `height`, swinging `reach` to either side. */
export function zigzagPath(
  x: number,
  y: number,
  height: number,
  reach: number,
  strokes: number,
): string {
  const points = Array.from({ length: strokes + 1 }, (_, index) => {
    const side = index % 2 ? reach : -reach;
    return `${tenths(x + side)} ${tenths(y + (height * index) / strokes)}`;
  });
  return `M${points.join('L')}`;
}
