import { curveStep, max, sum } from 'd3';
import type { ReactNode } from 'react';
import type { ReinforcedValues } from '../../../standards/d7199/simulation';
import { formatQuantity } from '../../../core/format';
import { FAILURE_MODE_LABELS, FAILURE_MODES } from '../../../standards/d7199/tables/reinforcement';
import { useUnits } from '../../../state/settings';
import { Figure } from '../../charts/Figure';
import type { LegendItem } from '../../charts/Legend';
import { Curve } from '../../charts/marks';
import { Plot } from '../../charts/Plot';
import { MODE_COLORS } from './modes';
import { Rule } from './Rule';

const OUTLINES = [
  { key: 'unreinforced', label: 'Unreinforced', color: 'var(--text-muted)', dash: undefined },
  { key: 'bumper', label: 'Bumper breaks', color: MODE_COLORS.bumper, dash: '4 3' },
  { key: 'firstBreak', label: 'First break', color: 'var(--text)', dash: '2 2' },
] as const;

export function StrengthChart({ result }: { readonly result: ReinforcedValues }): ReactNode {
  const units = useUnits();
  const { bins, breaksEarly } = result.display;
  const outlines = OUTLINES.filter(({ key }) => bins.some((bin) => bin[key] > 0));
  const legend: LegendItem[] = [
    ...FAILURE_MODES.filter((mode) => result.failureModes[mode] >= 0.0005).map((mode) => ({
      label: FAILURE_MODE_LABELS[mode],
      color: MODE_COLORS[mode],
    })),
    ...outlines.map((outline) => ({ ...outline, mark: 'line' as const })),
  ];
  const highest =
    max(bins, (bin) => Math.max(sum(bin.byMode), ...OUTLINES.map(({ key }) => bin[key]))) ?? 1;
  const limit = formatQuantity(result.MOR5, 'stress', units);
  const first = formatQuantity(result.firstBreak5, 'stress', units);
  return (
    <Figure
      title="Bending strength of the simulated beams"
      legend={legend}
      caption="Bars show the ultimate strength, colored by what ended each beam’s rise to it. Upright lines mark 5 % limits."
    >
      <Plot
        label={`Histogram of ultimate strength, with the 5 % limit at ${limit}, and at ${first} for the first break`}
        height={280}
        x={{
          domain: [bins[0]?.from ?? 0, bins.at(-1)?.to ?? 1],
          label: 'Stress on the gross section',
          quantity: 'stress',
        }}
        y={{
          domain: [0, (breaksEarly ? 1.2 : 1.12) * highest],
          label: 'Share of beams',
          quantity: 'share',
        }}
      >
        {({ x, y, ...edges }) => (
          <>
            {bins.flatMap((bin) =>
              FAILURE_MODES.map((mode, index) => {
                const share = bin.byMode[index] ?? 0;
                const below = sum(bin.byMode.slice(0, index));
                return (
                  share > 0 && (
                    <rect
                      key={`${bin.from} ${mode}`}
                      x={x(bin.from) + 0.5}
                      width={Math.max(1, x(bin.to) - x(bin.from) - 1)}
                      y={y(below + share)}
                      height={y(0) - y(share)}
                      fill={MODE_COLORS[mode]}
                      opacity={0.85}
                    />
                  )
                );
              }),
            )}
            {outlines.map(({ key, ...look }) => (
              <Curve
                key={key}
                points={bins.map((bin) => [x((bin.from + bin.to) / 2), y(bin[key])])}
                {...look}
                width={1.5}
                shape={curveStep}
              />
            ))}
            {breaksEarly && (
              <Rule at={x(result.firstBreak5)} text={`First break ${first}`} {...edges} />
            )}
            <Rule
              at={x(result.MOR5)}
              text={`Ultimate ${limit}`}
              {...edges}
              top={edges.top + (breaksEarly ? 16 : 0)}
            />
          </>
        )}
      </Plot>
    </Figure>
  );
}
