import type { MouseEvent, ReactNode } from 'react';
import type { Bin } from '../../models/beam-test/distribution';
import { formatNumber, formatQuantity, formatValue } from '../../core/format';
import { useUnits } from '../../state/settings';
import { Shade } from '../charts/marks';
import type { Frame } from '../charts/Plot';
import { sliderProps } from '../controls/slider-props';
import { nearestBin } from './beam-choice';

interface Props {
  readonly frame: Frame;
  readonly bins: readonly Bin[];
  /** The strength of the beam on show. */
  readonly picked: number;
  readonly onPick: (strength: number) => void;
}

/** Lies over a histogram, and picks one of its bars by pointer or by the arrow keys. */
export function BarPicker({ frame, bins, picked, onPick }: Props): ReactNode {
  const { x, left, right, top, bottom } = frame;
  const units = useUnits();
  const filled = bins.filter((bin) => bin.example);
  const current = nearestBin(bins, picked);
  if (!current) return null;

  const onClick = (event: MouseEvent): void =>
    onPick(x.invert(left + event.clientX - event.currentTarget.getBoundingClientRect().left));
  const moveTo = (index: number): void => {
    const next = filled[index]?.example;
    if (next) onPick(next.strength);
  };
  const range = `${formatValue(current.from, 'stress', units)} to ${formatQuantity(current.to, 'stress', units)}`;
  const width = x(current.to) - x(current.from);
  return (
    <>
      <Shade frame={frame} x={x(current.from) - 0.5} width={width} />
      <path d={`M${x(current.from) + width / 2 - 0.5} ${top + 7}l-4 -7h8z`} fill="var(--text)" />
      <rect
        {...sliderProps(filled.indexOf(current), filled.length, moveTo)}
        aria-label="Bar from which a beam is shown"
        aria-valuetext={`${range}: ${formatNumber(current.joint + current.wood, 0)} beams`}
        x={left}
        y={top}
        width={right - left}
        height={bottom - top}
        fill="transparent"
        cursor="pointer"
        onClick={onClick}
      />
    </>
  );
}
