import type { ReactNode } from 'react';
import { BRANDNER_SERIES } from '../../learn/brandner-series';
import type { PlannedSeries } from '../../learn/validation';
import { formatValue } from '../../core/format';
import { REFERENCE_DEPTH } from '../../standards/iso-tr-19623';
import { useUnits } from '../../state/settings';
import { Figure } from '../charts/Figure';
import type { LegendItem } from '../charts/Legend';
import { Plot } from '../charts/Plot';
import { Card } from '../controls/Card';
import { SIMULATION } from './series';
import { length } from './wording';

const ROW_HEIGHT = 44;
const BAND = 'color-mix(in srgb, var(--series-1) 28%, transparent)';
const LEGEND: readonly LegendItem[] = [
  { label: 'Tested', color: 'var(--text)', mark: 'dot' },
  { label: 'Expected', color: SIMULATION.color, mark: 'line' },
  { label: 'Nine tests in ten', color: BAND },
];

/** The test planner's band for each published series, and what the laboratory reported. */
export function PlannerCheck({
  planned,
}: {
  readonly planned: readonly PlannedSeries[];
}): ReactNode {
  const units = useUnits();
  const show = (value: number): string => formatValue(value, 'stress', units);
  const rows = planned.map((series, index) => ({
    ...series,
    name: BRANDNER_SERIES[index]?.name ?? '',
    middle: planned.length - index - 0.5,
    text: `tested ${show(series.tested)}, expected ${show(series.median)} (${show(series.low)} to ${show(series.high)})`,
  }));
  const within = planned.filter(({ withinBand }) => withinBand).length;
  return (
    <Card>
      <Figure
        title={`The test planner: ${within} of ${planned.length} series lie within its band`}
        legend={LEGEND}
        caption={`What the planner of the Virtual test view expects of a test with as many beams, at a depth of ${length(REFERENCE_DEPTH)}. The band was not fitted to these series, and so few cannot confirm its width.`}
      >
        <Plot
          label={rows.map(({ name, text }) => `Series ${name}: ${text}.`).join(' ')}
          height={rows.length * ROW_HEIGHT + 48}
          x={{ domain: [15, 45], quantity: 'stress', label: 'Characteristic strength' }}
          y={{ domain: [0, rows.length], ticks: [] }}
        >
          {({ x, y, left }) =>
            rows.map(({ name, text, middle, low, median, high, tested }) => (
              <g key={name} transform={`translate(0 ${y(middle) + 6})`}>
                <text x={left} y={-12}>
                  <tspan fontWeight={600}>{name}</tspan>: {text}
                </text>
                <rect x={x(low)} width={x(high) - x(low)} y={-7} height={14} fill={BAND} />
                <path d={`M${x(median)} -7v14`} stroke={SIMULATION.color} strokeWidth={2} />
                <circle cx={x(tested)} r={4} fill="var(--text)" />
              </g>
            ))
          }
        </Plot>
      </Figure>
    </Card>
  );
}
