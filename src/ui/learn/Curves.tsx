import type { ReactNode } from 'react';
import type { Axis } from '../charts/axis';
import { Curve, Dot } from '../charts/marks';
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
      {({ x, y, top, bottom }) => (
        <>
          {current && <path d={`M${x(current.x)} ${top}V${bottom}`} stroke="var(--text-muted)" />}
          {curves.toReversed().map(({ key, color, dash, points, now }) => (
            <g key={key} data-series={key}>
              <Curve
                points={points.map(([at, value]) => [x(at), y(value)])}
                color={color}
                dash={dash}
                width={dash ? 2 : 3}
              />
              {current && now !== undefined && <Dot x={x(current.x)} y={y(now)} color={color} />}
            </g>
          ))}
        </>
      )}
    </Plot>
  );
}
