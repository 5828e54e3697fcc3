import { least, max, pointer } from 'd3';
import type { PointerEvent, ReactNode } from 'react';
import type { BeamTrace, TracePoint } from '../../../standards/d7199/clauses/trace';
import { Figure } from '../../charts/Figure';
import { spread } from '../../charts/labels';
import { Curve } from '../../charts/marks';
import { Plot } from '../../charts/Plot';
import type { BreakEvent } from './events';

const CURVES = {
  moment: {
    title: 'Moment and curvature',
    caption: 'Of the section between the loads. Numbers mark the breaks.',
    x: { key: 'curvature', label: 'Curvature', quantity: 'curvature' },
    y: { key: 'moment', label: 'Moment', quantity: 'moment' },
  },
  load: {
    title: 'Load and deflection',
    caption: 'Both loads together. The deflection is from bending alone.',
    x: { key: 'deflection', label: 'Midspan deflection', quantity: 'length' },
    y: { key: 'load', label: 'Total load', quantity: 'force' },
  },
} as const;

const NUMBER_GAP = 20;

interface Props {
  readonly curve: keyof typeof CURVES;
  readonly trace: BeamTrace;
  readonly events: readonly BreakEvent[];
  readonly selected: number;
  readonly onSelect: (point: number) => void;
}

export function CurveChart({ curve, trace, events, selected, onSelect }: Props): ReactNode {
  const { title, caption, x: across, y: up } = CURVES[curve];
  const { points } = trace;
  const reach = (key: keyof Omit<TracePoint, 'stresses'>): number =>
    max(points, (point) => point[key]) || 1;
  return (
    <Figure title={title} caption={caption}>
      <Plot
        label={`${title} of beam ${trace.beam + 1}; its breaks are listed above`}
        height={260}
        x={{ ...across, domain: [0, 1.05 * reach(across.key)] }}
        y={{ ...up, domain: [0, 1.18 * reach(up.key)] }}
      >
        {({ x, y, left, right, top, bottom }) => {
          const places = points.map((point): [number, number] => [
            x(point[across.key]),
            y(point[up.key]),
          ]);
          const placeOf = (index: number): [number, number] => places[index] ?? [left, bottom];
          const pick = (event: PointerEvent): void => {
            if (event.buttons !== 1) return;
            const [px, py] = pointer(event.nativeEvent, event.currentTarget);
            const distance = (index: number): number =>
              Math.hypot(placeOf(index)[0] - px, placeOf(index)[1] - py);
            onSelect(least(places.keys(), distance) ?? selected);
          };
          // Where there is no room for every number, every nth is written.
          const nth = Math.ceil((events.length * NUMBER_GAP) / (right - left));
          const numbered = events.filter((_, index) => index % nth === 0);
          const columns = spread(
            numbered.map(({ point }) => placeOf(point)[0]),
            NUMBER_GAP,
            left + 6,
            right,
          );
          const [endX, endY] = placeOf(points.length - 1);
          const [cx, cy] = placeOf(selected);
          return (
            <g onPointerDown={pick} onPointerMove={pick} cursor="pointer" strokeLinejoin="round">
              <rect
                x={left}
                y={top}
                width={right - left}
                height={bottom - top}
                fill="transparent"
              />
              <Curve points={places} color="var(--accent)" />
              {trace.collapses && (
                <path
                  d={`M${endX} ${endY}V${bottom}`}
                  stroke="var(--accent)"
                  strokeDasharray="3 3"
                />
              )}
              {events.map(({ point }) => (
                <circle
                  key={point}
                  cx={placeOf(point)[0]}
                  cy={placeOf(point)[1]}
                  r={3.5}
                  fill="var(--tension)"
                />
              ))}
              {numbered.map(({ point, number }, index) => (
                <g key={point}>
                  <path
                    d={`M${placeOf(point).join(' ')}L${columns[index]} ${top + 15}`}
                    stroke="var(--tension)"
                    opacity={0.35}
                  />
                  <text
                    x={columns[index]}
                    y={top + 11}
                    textAnchor="middle"
                    fill="var(--tension)"
                    fontWeight={600}
                  >
                    {number}
                  </text>
                </g>
              ))}
              <circle cx={cx} cy={cy} r={7} fill="none" stroke="var(--text)" strokeWidth={2} />
            </g>
          );
        }}
      </Plot>
    </Figure>
  );
}
