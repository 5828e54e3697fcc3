import { extent } from 'd3';
import type { ReactNode } from 'react';
import type { Family } from '../../core/statistics/fit';
import type { ProbabilityPaper } from '../../core/contracts/evaluator';
import { Figure } from '../charts/Figure';
import type { LegendItem } from '../charts/Legend';
import { Curve, Ring } from '../charts/marks';
import { Plot } from '../charts/Plot';

export const FAMILY_LOOKS: Readonly<Record<Family, LegendItem>> = {
  lognormal: { label: 'Lognormal', color: 'var(--series-1)', mark: 'line' },
  normal: { label: 'Normal', color: 'var(--series-3)', mark: 'line', dash: '6 4' },
  weibull: { label: 'Weibull', color: 'var(--series-4)', mark: 'line', dash: '2 3' },
};

const DOT = 'var(--text-muted)';
const MARK = 'var(--series-2)';

interface Props {
  readonly paper: ProbabilityPaper;
  readonly caption: string;
  readonly actions?: ReactNode;
}

export function PaperPlot({ paper, caption, actions }: Props): ReactNode {
  const { label, quantity, points, curves, ticks, mark } = paper;
  const all = [...points, mark, ...curves.flatMap((curve) => curve.points)];
  const [low = 0, high = 1] = extent(all, (point) => point.value);
  const [lowest = -2, highest = 2] = extent(all, (point) => point.z);
  const scores = [lowest - 0.2, highest + 0.2] as const;
  const legend: LegendItem[] = [
    { label: 'Results', color: DOT, mark: 'dot' },
    ...curves.map(({ family }) => FAMILY_LOOKS[family]),
    { label: mark.label, color: MARK, mark: 'ring' },
  ];
  return (
    <Figure title="Probability plot" legend={legend} caption={caption} actions={actions}>
      <Plot
        label={`${label} on normal probability paper`}
        height={300}
        margin={{ right: 26 }}
        x={{ domain: [low, high], label, quantity, nice: true }}
        y={{
          domain: scores,
          label: 'Share of results below',
          ticks: ticks.filter(({ value }) => value > scores[0] && value < scores[1]),
        }}
      >
        {({ x, y }) => (
          <>
            {points.map(({ value, z }) => (
              <circle key={z} cx={x(value)} cy={y(z)} r={2.2} fill={DOT} fillOpacity={0.7} />
            ))}
            {curves.map(({ family, points: along }) => (
              <Curve
                key={family}
                points={along.map(({ value, z }) => [x(value), y(z)])}
                {...FAMILY_LOOKS[family]}
                width={1.6}
              />
            ))}
            <Ring x={x(mark.value)} y={y(mark.z)} color={MARK} />
          </>
        )}
      </Plot>
    </Figure>
  );
}
