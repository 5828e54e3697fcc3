import { max, min } from 'd3';
import type { ReactNode } from 'react';
import type { BeamTrace, TracePoint } from '../../../standards/d7199/clauses/trace';
import { formatQuantity } from '../../../core/format';
import { clamp } from '../../../core/numbers';
import { useUnits } from '../../../state/settings';
import type { Axis } from '../../charts/axis';
import { Figure } from '../../charts/Figure';
import type { LegendItem } from '../../charts/Legend';
import { Plot, type Frame } from '../../charts/Plot';

interface Props {
  readonly trace: BeamTrace;
  readonly point: TracePoint;
  /** The layers that have failed by this point. */
  readonly failed: ReadonlySet<number>;
}

type Corner = readonly [height: number, value: number];

const HEIGHT = 300;
const PLATE = 'var(--text)';
const SIDES: readonly LegendItem[] = [
  { label: 'Compression (−)', color: 'var(--compression)' },
  { label: 'Tension (+)', color: 'var(--tension)' },
  { label: 'Neutral axis', color: 'var(--text-muted)', mark: 'line', dash: '8 3 2 3' },
];

const heightAxis = ({ depth }: BeamTrace): Axis => ({
  domain: [0, depth],
  label: 'Height',
  quantity: 'length',
});

/** The area between a diagram and zero, cut at the neutral axis into its two colors. */
function Diagram({
  corners,
  axis,
  frame,
}: {
  corners: readonly Corner[];
  axis: number;
  frame: Frame;
}): ReactNode {
  const { x, y } = frame;
  const crosses =
    corners.some(([height]) => height > axis) && corners.some(([height]) => height < axis);
  const all = crosses ? [...corners, [axis, 0] as const].toSorted((a, b) => b[0] - a[0]) : corners;
  const parts = {
    compression: all.filter(([height]) => height >= axis),
    tension: all.filter(([height]) => height <= axis),
  };
  return Object.entries(parts).map(([side, part]) => {
    const [first, last] = [part[0], part.at(-1)];
    if (!first || !last || first === last) return null;
    const edge = part.map(([height, value]) => `L${x(value)} ${y(height)}`).join('');
    const color = `var(--${side})`;
    const path = `M${x(0)} ${y(first[0])}${edge}L${x(0)} ${y(last[0])}Z`;
    return <path key={side} d={path} fill={color} fillOpacity={0.25} stroke={color} />;
  });
}

function Axes({
  axis,
  frame: { x, y, left, right, top, bottom },
}: {
  axis: number;
  frame: Frame;
}): ReactNode {
  return (
    <g stroke="var(--text-muted)">
      <path d={`M${x(0)} ${top}V${bottom}`} />
      <path d={`M${left} ${y(axis)}H${right}`} strokeDasharray="8 3 2 3" />
    </g>
  );
}

export function StrainChart({ trace, point }: Omit<Props, 'failed'>): ReactNode {
  const domain = [
    1.05 * (min(trace.points, (each) => each.topStrain) ?? 0),
    1.05 * (max(trace.points, (each) => each.bottomStrain) ?? 0),
  ] as const;
  const corners: Corner[] = [
    [trace.depth, point.topStrain],
    [0, point.bottomStrain],
  ];
  return (
    <Figure
      title="Strain through the depth"
      legend={SIDES}
      caption="Plane sections stay plane. The test ends at a top strain of 1 %."
    >
      <Plot
        label="Strain from the top face to the bottom face"
        height={HEIGHT}
        x={{ domain, label: 'Strain', quantity: 'share' }}
        y={heightAxis(trace)}
      >
        {(frame) => (
          <>
            <Diagram corners={corners} axis={point.neutralAxis} frame={frame} />
            <Axes axis={point.neutralAxis} frame={frame} />
          </>
        )}
      </Plot>
    </Figure>
  );
}

export function StressChart({ trace, point, failed }: Props): ReactNode {
  const units = useUnits();
  const timberStresses = trace.points.flatMap(({ stresses }) =>
    stresses.filter((_, layer) => trace.layers[layer]?.role !== 'plate').flat(),
  );
  const reach = 1.08 * (max(timberStresses, ([, stress]) => Math.abs(stress)) || 1);
  const plates = trace.layers.flatMap((layer, index) => {
    const stresses = (point.stresses[index] ?? []).map(([, stress]) => stress);
    const stress = stresses.reduce(
      (most, each) => (Math.abs(each) > Math.abs(most) ? each : most),
      0,
    );
    return layer.role === 'plate' ? [{ ...layer, stress, failed: failed.has(index) }] : [];
  });
  const plateStresses = plates
    .slice(0, 6)
    .map(
      ({ grade, stress, failed: gone }) =>
        `${grade} ${gone ? 'has failed' : formatQuantity(stress, 'stress', units)}`,
    );
  return (
    <Figure
      title="Stress through the depth"
      legend={[
        ...SIDES.slice(0, 2),
        plates.length > 0 && { label: 'Reinforcement', color: PLATE },
        { label: 'Broken', color: 'var(--line-strong)' },
      ]}
      caption={
        plates.length > 0
          ? `Reinforcement can run off the scale. From the bottom up: ${plateStresses.join(', ')}${plates.length > 6 ? ' and more' : ''}.`
          : 'A broken lamination still carries compression.'
      }
    >
      <Plot
        label="Stress in each layer"
        height={HEIGHT}
        x={{ domain: [-reach, reach], label: 'Stress', quantity: 'stress' }}
        y={heightAxis(trace)}
      >
        {(frame) => {
          const { x, y, left, right } = frame;
          const band = (layer: { top: number; bottom: number }): { y: number; height: number } => ({
            y: y(layer.top),
            height: Math.max(2, y(layer.bottom) - y(layer.top)),
          });
          return (
            <>
              {trace.layers.map((layer, index) => (
                <g key={index}>
                  {failed.has(index) && (
                    <rect
                      x={left}
                      width={right - left}
                      {...band(layer)}
                      fill="var(--line-strong)"
                      fillOpacity={0.45}
                      stroke="var(--surface)"
                      strokeWidth={0.5}
                    />
                  )}
                  {layer.role !== 'plate' && (
                    <Diagram
                      corners={point.stresses[index] ?? []}
                      axis={point.neutralAxis}
                      frame={frame}
                    />
                  )}
                </g>
              ))}
              {plates.map((plate) => {
                const end = x(clamp(plate.stress, -reach, reach));
                return (
                  <rect
                    key={plate.bottom}
                    x={Math.min(end, x(0))}
                    width={Math.abs(end - x(0))}
                    {...band(plate)}
                    fill={PLATE}
                  />
                );
              })}
              <Axes axis={point.neutralAxis} frame={frame} />
            </>
          );
        }}
      </Plot>
    </Figure>
  );
}
