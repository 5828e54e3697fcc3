import { max } from 'd3';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import type { ReinforcedSide } from '../../../standards/d7199/tables/reinforcement';
import {
  sweepBeams,
  useRatioSweep,
  type RatioPoint,
} from '../../../state/standards/d7199/reinforced';
import { Figure } from '../../charts/Figure';
import { Curve } from '../../charts/marks';
import { Plot } from '../../charts/Plot';
import { DataTable, type Column } from '../../controls/DataTable';
import { SlotStatus } from '../../controls/SlotStatus';
import { MODE_COLORS } from './modes';
import { Rule } from './Rule';

const SERIES = [
  { key: 'firstBreak5', label: 'First break', color: 'var(--text)', dash: undefined },
  { key: 'MOR5', label: 'Ultimate MOR_{5%}', color: 'var(--accent)', dash: undefined },
  { key: 'mean', label: 'Mean MOR', color: 'var(--text-muted)', dash: '1 3' },
  { key: 'bumperMOR5', label: 'Bumper MOR_{BL5%}', color: MODE_COLORS.bumper, dash: '4 3' },
] as const;

interface Props {
  readonly layup: Layup;
  /** The side whose plates vary. */
  readonly varied: ReinforcedSide;
  /** The design's own run is over, so the workers are free. */
  readonly ready: boolean;
}

export function RatioChart({ layup, varied, ready }: Props): ReactNode {
  const sweep = useRatioSweep(layup, ready);
  const points = sweep.value ?? [];
  const series = SERIES.filter(({ key }) => points.some((point) => point[key] !== undefined));
  const { range, ratio, side } = varied;
  const columns: Column<RatioPoint>[] = [
    { header: 'Ratio', quantity: 'share', cell: (point) => formatNumber(100 * point.ratio, 2) },
    { header: 'Thickness', quantity: 'length', cell: (point) => point.thickness },
    ...series.map(({ key, label }): Column<RatioPoint> => ({
      header: label,
      quantity: 'stress',
      cell: (point) => point[key] ?? '–',
    })),
  ];
  return (
    <>
      <Figure
        title="Strength against reinforcement ratio"
        stale={sweep.stale}
        legend={[
          ...series.map((one) => ({ ...one, mark: 'line' as const })),
          range !== undefined && { label: 'Typical range, Table 3', color: 'var(--line)' },
        ]}
        caption={`The ${side}-side plates made thinner and thicker. Each point tests the same ${formatNumber(sweepBeams(layup), 0)} beams, so it can differ a little from the full run.`}
      >
        <Plot
          label="Bending strength against the reinforcement ratio; the values are in the table below"
          height={280}
          x={{
            domain: [0, max(points, (point) => point.ratio) ?? 2 * ratio],
            label: 'Reinforcement ratio',
            quantity: 'share',
          }}
          y={{
            domain: [0, 1.15 * (max(points, (point) => point.mean) ?? 40)],
            label: 'Stress on the gross section',
            quantity: 'stress',
          }}
        >
          {({ x, y, ...edges }) =>
            points.length > 0 && (
              <>
                {range && (
                  <rect
                    x={x(range.min)}
                    width={Math.max(0, Math.min(edges.right, x(range.max)) - x(range.min))}
                    y={edges.top}
                    height={edges.bottom - edges.top}
                    fill="var(--line)"
                    opacity={0.5}
                  />
                )}
                {series.map(({ key, color, dash }) => {
                  const places = points.flatMap(({ ratio: at, [key]: value }): [number, number][] =>
                    value === undefined ? [] : [[x(at), y(value)]],
                  );
                  return (
                    <g key={key} fill={color}>
                      <Curve points={places} color={color} dash={dash} />
                      {places.map(([cx, cy], index) => (
                        <circle key={index} cx={cx} cy={cy} r={2.5} />
                      ))}
                    </g>
                  );
                })}
                {!sweep.stale && <Rule at={x(ratio)} text="This design" {...edges} />}
              </>
            )
          }
        </Plot>
      </Figure>
      {ready && <SlotStatus label="Testing other ratios" slot={sweep} />}
      {sweep.state === 'done' && (
        <details>
          <summary className="muted">The values</summary>
          <DataTable label="Strength against reinforcement ratio" rows={points} columns={columns} />
        </details>
      )}
    </>
  );
}
