import { memo, type ReactNode } from 'react';
import type { Bin, Distribution } from '../../models/beam-test/distribution';
import { formatNumber, formatQuantity } from '../../core/format';
import { useUnits } from '../../state/settings';
import { Plot, type Frame } from '../charts/Plot';
import { BREAK_KINDS } from './break-kinds';
import { boxPath } from './paths';
import { roomForMarks, StrengthMarks, type Mark } from './StrengthMarks';

interface Props {
  readonly distribution: Pick<Distribution, 'beams' | 'bins' | 'p05'>;
  readonly height: number;
  /** Beside the 5 % value, which is always marked. */
  readonly marks?: readonly Mark[];
  /** How much of its run the distribution holds. The bars grow as it rises to 1. */
  readonly progress?: number;
  /** Strengths that the axis must also cover. */
  readonly include?: readonly number[];
  /** Without axis titles and shares, for a card. */
  readonly compact?: boolean;
  /** Set where the children can be focused. */
  readonly interactive?: boolean;
  /** Drawn over the bars. The frame's y is a share of the beams. */
  readonly children?: (frame: Frame) => ReactNode;
}

/** Bending strengths, with the beams that broke at a joint stacked under the rest. */
export const Histogram = memo(function Histogram(props: Props): ReactNode {
  const { distribution, progress = 1, include = [], compact } = props;
  const { beams, bins, p05 } = distribution;
  const units = useUnits();
  const marks = [{ label: '5 % value', value: p05 }, ...(props.marks ?? [])];
  const strengths = [
    ...bins.flatMap(({ from, to }) => [from, to]),
    ...marks.map(({ value }) => value),
    ...include,
  ];
  const [low, high] = [Math.min(...strengths), Math.max(...strengths)];
  const padding = (high - low) / 50;
  const tallest = Math.max(...bins.map(({ joint, wood }) => joint + wood)) / beams;

  const bars = ({ x, y }: Frame, under: (bin: Bin) => number, kind: 'joint' | 'wood'): string =>
    bins
      .filter((bin) => bin[kind] > 0)
      .map((bin) => {
        const heightOf = (count: number): number => y(0) - y((progress * count) / beams);
        const width = x(bin.to) - x(bin.from);
        // A single beam in the tail still shows.
        const height = Math.max(1, heightOf(bin[kind]));
        const top = y(0) - heightOf(under(bin)) - height;
        return boxPath(x(bin.from), top, width > 4 ? width - 1 : width, height);
      })
      .join('');

  return (
    <Plot
      label={`Histogram of the bending strengths of ${formatNumber(beams, 0)} beams. The 5 % value is ${formatQuantity(p05, 'stress', units)}.`}
      height={props.height}
      interactive={props.interactive}
      margin={{ top: roomForMarks(marks) }}
      x={{
        domain: [Math.max(0, low - padding), high + padding],
        quantity: 'stress',
        label: compact ? undefined : 'Bending strength',
      }}
      y={
        compact
          ? { domain: [0, tallest], ticks: [] }
          : { domain: [0, tallest], quantity: 'share', label: 'Beams' }
      }
    >
      {(frame) => (
        <>
          <path d={bars(frame, ({ joint }) => joint, 'wood')} fill={BREAK_KINDS.wood.color} />
          <path d={bars(frame, () => 0, 'joint')} fill={BREAK_KINDS.joint.color} />
          {props.children?.(frame)}
          <StrengthMarks marks={marks} frame={frame} />
        </>
      )}
    </Plot>
  );
});
