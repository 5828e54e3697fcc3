import { line } from 'd3';
import type { ReactNode } from 'react';
import type { Axis } from '../charts/axis';
import { Plot } from '../charts/Plot';
import type { Series } from './series';

/** A series without a value has a gap there. */
export type Point<Key extends string> = { readonly x: number } & Partial<Record<Key, number>>;

interface Props<Key extends string> {
  readonly label: string;
  readonly height: number;
  readonly x: Axis;
  /** Its domain widens to hold every point. */
  readonly y: Axis;
  readonly series: readonly Series<Key>[];
  readonly pointsOf: (key: Key) => readonly Point<Key>[] | undefined;
  /** Where the controls stand. */
  readonly current: Point<Key> | undefined;
}

/** A line for each source, and a dot on it where the controls stand. */
export function Curves<Key extends string>(props: Props<Key>): ReactNode {
  const { label, height, current } = props;
  const curves = props.series.map((series) => ({
    ...series,
    points: (props.pointsOf(series.key) ?? []).map((point): [number, number] => [
      point.x,
      point[series.key] ?? NaN,
    ]),
    now: current?.[series.key],
  }));
  const values = curves
    .flatMap(({ points, now }) => [...points.map(([, value]) => value), now ?? NaN])
    .filter(Number.isFinite)
    .concat(props.y.domain);
  const domain = [Math.min(...values), Math.max(...values)] as const;
  return (
    <Plot label={label} height={height} x={props.x} y={{ ...props.y, domain }}>
      {({ x, y, top, bottom }) => {
        const path = line()
          .defined(([, value]) => Number.isFinite(value))
          .x(([at]) => x(at))
          .y(([, value]) => y(value));
        return (
          <>
            {current && <path d={`M${x(current.x)} ${top}V${bottom}`} stroke="var(--text-muted)" />}
            {curves.toReversed().map(({ key, color, dash, points, now }) => (
              <g key={key} data-series={key}>
                <path
                  d={path(points) ?? ''}
                  fill="none"
                  stroke={color}
                  strokeWidth={dash ? 2 : 3}
                  strokeDasharray={dash}
                />
                {current && now !== undefined && (
                  <circle
                    cx={x(current.x)}
                    cy={y(now)}
                    r={4.5}
                    fill={color}
                    stroke="var(--surface)"
                  />
                )}
              </g>
            ))}
          </>
        );
      }}
    </Plot>
  );
}
