import type { CSSProperties, PointerEvent, ReactNode } from 'react';
import { clamp } from '../../core/numbers';
import { sliderProps } from '../controls/slider-props';
import { WOOD_INK } from '../virtual-test/inks';
import styles from './learn.module.css';

interface Props {
  readonly laminations: number;
  /** 0 is the bottom. */
  readonly place: number;
  readonly onMove: (place: number) => void;
  /** Where it lies over the drawing. */
  readonly box: CSSProperties;
}

/** An invisible vertical slider, by which a drawn knot is moved from lamination to lamination. */
export function LaminationTrack({ laminations, place, onMove, box }: Props): ReactNode {
  const follow = (event: PointerEvent<HTMLElement>): void => {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { bottom, height } = event.currentTarget.getBoundingClientRect();
    const under = Math.floor((laminations * (bottom - event.clientY)) / height);
    onMove(clamp(under, 0, laminations - 1));
  };
  return (
    <div
      className={styles.knotTrack}
      style={box}
      {...sliderProps(place, laminations, onMove)}
      aria-label="Place of the knot"
      aria-orientation="vertical"
      aria-valuetext={`Lamination ${place + 1} from the bottom`}
      onPointerDown={follow}
      onPointerMove={follow}
    />
  );
}

/** A knot about the origin, with arrows that invite a drag. */
export function MovableKnot(size: { width: number; height: number }): ReactNode {
  return (
    <>
      <rect x={-size.width / 2} y={-size.height / 2} {...size} rx={7} fill={WOOD_INK} />
      <path d="M-4 -4l4 -5l4 5M-4 4l4 5l4 -5" fill="none" stroke="#fff" strokeWidth={1.5} />
    </>
  );
}
