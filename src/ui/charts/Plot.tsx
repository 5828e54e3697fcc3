import type { ScaleLinear } from 'd3';
import type { ComponentProps, ReactNode } from 'react';
import { useUnits } from '../../state/settings';
import { SvgRichText } from '../controls/RichText';
import { MUTED } from '../drawings/inks';
import { resolveAxis, type Axis } from './axis';
import { Drawing } from './Drawing';
import { textWidth } from './labels';

/** Scales from mm or MPa to pixels, and the edges of the plotting area. */
export interface Frame {
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

interface Props extends Pick<ComponentProps<typeof Drawing>, 'label' | 'height' | 'interactive'> {
  readonly x: Axis;
  readonly y: Axis;
  readonly margin?: { readonly top?: number; readonly right?: number };
  readonly children: (frame: Frame) => ReactNode;
}

/** Axes and grid, as wide as the parent. The marks are the children. */
export function Plot(props: Props): ReactNode {
  return <Drawing {...props}>{(width) => <Axes {...props} width={width} />}</Drawing>;
}

function Axes({
  width,
  height,
  margin = {},
  children,
  ...axes
}: Props & { width: number }): ReactNode {
  const units = useUnits();
  const x = resolveAxis(axes.x, Math.max(2, Math.floor(width / 90)), units);
  const y = resolveAxis(axes.y, Math.max(2, Math.floor(height / 60)), units);
  const widestTick = Math.max(0, ...y.ticks.map(({ text }) => textWidth(text)));
  const left = Math.max(14, widestTick + 10);
  const right = width - (margin.right ?? 16);
  const top = (margin.top ?? 8) + (y.title ? 18 : 0);
  const bottom = height - (x.ticks.length > 0 ? 20 : 4) - (x.title ? 20 : 0);
  x.scale.range([left, right]);
  y.scale.range([bottom, top]);
  return (
    <>
      <g aria-hidden="true">
        {y.ticks.map(({ value, text }) => (
          <g key={value} transform={`translate(0 ${y.scale(value)})`}>
            <line x1={left} x2={right} stroke="var(--line)" />
            <text x={left - 6} dy="0.35em" textAnchor="end" fill={MUTED}>
              <SvgRichText text={text} />
            </text>
          </g>
        ))}
        {x.ticks.map(({ value, text }) => (
          <g key={value} transform={`translate(${x.scale(value)} ${bottom})`}>
            <line y2={4} stroke="var(--line-strong)" />
            <text y={16} textAnchor="middle" fill={MUTED}>
              <SvgRichText text={text} />
            </text>
          </g>
        ))}
        <line x1={left} x2={right} y1={bottom} y2={bottom} stroke="var(--line-strong)" />
        <text x={1} y={12} fill={MUTED}>
          <SvgRichText text={y.title} />
        </text>
        <text x={(left + right) / 2} y={height - 6} textAnchor="middle" fill={MUTED}>
          <SvgRichText text={x.title} />
        </text>
      </g>
      {children({ x: x.scale, y: y.scale, left, right, top, bottom })}
    </>
  );
}
