import type { ReactNode } from 'react';
import type { Distribution } from '../../models/beam-test/distribution';
import { formatNumber } from '../../core/format';
import { Shade } from '../charts/marks';
import { Plot } from '../charts/Plot';
import { ellipsePath } from './paths';
import { roomForMarks, StrengthMarks, type Mark } from './StrengthMarks';

interface Props {
  readonly distribution: Distribution;
  readonly marks: readonly Mark[];
  readonly height: number;
}

/** The weaker half of the beams on normal probability paper. */
export function TailPlot({ distribution, height, ...others }: Props): ReactNode {
  const { tail, tailTicks, p05, p05Interval } = distribution;
  const marks = [{ label: '5 % value', value: p05 }, ...others.marks];
  const strengths = [...tail.map(({ strength }) => strength), ...marks.map(({ value }) => value)];
  const [low, high] = [Math.min(...strengths), Math.max(...strengths)];
  const padding = Math.max(high - low, high / 100) / 30;
  const scores = tail.map(({ score }) => score);
  return (
    <Plot
      label="The share of beams weaker than each strength, from the weakest beam to the median."
      height={height}
      margin={{ top: roomForMarks(marks) }}
      x={{ domain: [low - padding, high + padding], quantity: 'stress', label: 'Bending strength' }}
      y={{
        domain: [Math.min(...scores) - 0.2, Math.max(0, ...scores) + 0.1],
        label: 'Weaker, %',
        ticks: tailTicks.map(({ share, score }) => ({
          value: score,
          text: formatNumber(100 * share, 4, 0),
        })),
      }}
    >
      {(frame) => (
        <>
          {p05Interval && (
            <Shade
              frame={frame}
              x={frame.x(p05Interval.low)}
              width={frame.x(p05Interval.high) - frame.x(p05Interval.low)}
            />
          )}
          <path
            d={tail
              .map(({ strength, score }) =>
                ellipsePath(frame.x(strength), frame.y(score), 2.5, 2.5),
              )
              .join('')}
            fill="var(--text-muted)"
          />
          <StrengthMarks marks={marks} frame={frame} />
        </>
      )}
    </Plot>
  );
}
