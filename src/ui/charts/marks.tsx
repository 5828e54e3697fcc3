import { curveLinear, line, type CurveFactory } from 'd3';
import type { ReactNode } from 'react';
import type { Frame } from './Plot';

interface CurveProps {
  /** In pixels. A point whose y is not finite leaves a gap. */
  readonly points: [x: number, y: number][];
  readonly color: string;
  readonly dash?: string;
  readonly width?: number;
  readonly shape?: CurveFactory;
}

export function Curve({ points, color, dash, width = 2, shape }: CurveProps): ReactNode {
  const path = line().defined(([, y]) => Number.isFinite(y));
  const d = path.curve(shape ?? curveLinear)(points) ?? '';
  return <path d={d} fill="none" stroke={color} strokeWidth={width} strokeDasharray={dash} />;
}

type Spot = { readonly x: number; readonly y: number; readonly color: string };

/** Stands out from the line that it lies on. */
export function Dot({ x, y, color }: Spot): ReactNode {
  return <circle cx={x} cy={y} r={4.5} fill={color} stroke="var(--surface)" />;
}

export function Ring({ x, y, color }: Spot): ReactNode {
  return <circle cx={x} cy={y} r={6} fill="none" stroke={color} strokeWidth={2} />;
}

/** A gray band over the height of a plot. */
export function Shade({ frame, ...across }: { frame: Frame; x: number; width: number }): ReactNode {
  const { top, bottom } = frame;
  return <rect {...across} y={top} height={bottom - top} fill="var(--text)" opacity={0.14} />;
}

/** Keeps a label readable where it crosses a line. */
export const HALO = { stroke: 'var(--surface)', strokeWidth: 4, paintOrder: 'stroke' } as const;
