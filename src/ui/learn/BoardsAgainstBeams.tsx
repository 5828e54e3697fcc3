import type { ReactNode } from 'react';
import type { Comparison } from '../../learn/laminating';
import type { Distribution } from '../../models/beam-test/distribution';
import { formatQuantity } from '../../core/format';
import { useUnits } from '../../state/settings';
import { Figure } from '../charts/Figure';
import { Plot, type Frame } from '../charts/Plot';
import { roomForMarks, StrengthMarks } from '../virtual-test/StrengthMarks';

/** The end of the axis. Hardly one board in a hundred is stronger. */
export const HIGHEST_STRESS = 60;

const BOARDS = { label: 'Single boards, in tension', color: 'var(--wood)' } as const;
const BEAMS = { label: 'Beams, in bending', color: 'var(--series-1)', mark: 'line' } as const;
const STRESS = {
  label: 'Your stress: all to its left has broken',
  color: 'var(--danger)',
  mark: 'line',
} as const;

/** The two have bins of different widths, so heights are shares per unit of stress. */
function densities({ bins, beams }: Distribution): { from: number; to: number; height: number }[] {
  return bins
    .filter(({ to }) => to <= HIGHEST_STRESS)
    .map(({ from, to, wood }) => ({ from, to, height: wood / beams / (to - from) }));
}

function outline(distribution: Distribution, { x, y }: Frame): string {
  const bins = densities(distribution);
  const steps = bins.map(({ to, height }) => `V${y(height)}H${x(to)}`).join('');
  return `M${x(bins[0]?.from ?? 0)} ${y(0)}${steps}V${y(0)}`;
}

interface Props {
  readonly comparison: Comparison | undefined;
  /** Whatever is weaker than this has broken. */
  readonly stress?: number;
  readonly stale?: boolean;
  readonly height: number;
}

export function BoardsAgainstBeams({ comparison, stress, stale, height }: Props): ReactNode {
  const units = useUnits();
  const all = comparison ? [comparison.boards, comparison.beams].flatMap(densities) : [];
  const marks = comparison
    ? [
        { label: 'Boards, 5 % value', value: comparison.boards.p05, dashed: true },
        { label: 'Beams, 5 % value', value: comparison.beams.p05 },
      ]
    : [];
  return (
    <Figure
      title="How the strengths are spread"
      legend={[BOARDS, BEAMS, stress !== undefined && STRESS]}
      stale={stale}
    >
      <Plot
        label="Histograms of the tension strength of single boards and the bending strength of beams."
        height={height}
        margin={{ top: roomForMarks(marks) }}
        x={{ domain: [0, HIGHEST_STRESS], quantity: 'stress', label: 'Strength' }}
        y={{
          domain: [0, Math.max(0.01, ...all.map((bin) => bin.height))],
          quantity: 'share',
          label: `Pieces in each ${formatQuantity(1, 'stress', units).replace('1.0 ', '')}`,
        }}
      >
        {(frame) =>
          comparison && (
            <>
              <path d={outline(comparison.boards, frame)} fill={BOARDS.color} opacity={0.85} />
              <path
                d={outline(comparison.beams, frame)}
                fill={BEAMS.color}
                fillOpacity={0.15}
                stroke={BEAMS.color}
                strokeWidth={2}
              />
              {stress !== undefined && (
                <path
                  d={`M${frame.x(stress)} ${frame.top}V${frame.bottom}`}
                  stroke={STRESS.color}
                  strokeWidth={3}
                />
              )}
              <StrengthMarks marks={marks} frame={frame} />
            </>
          )
        }
      </Plot>
    </Figure>
  );
}
