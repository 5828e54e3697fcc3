import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { useSize } from '../charts/use-size';
import { MUTED, ON_WOOD } from '../drawings/inks';
import { WOOD_INK } from '../virtual-test/inks';
import styles from './learn.module.css';
import { percent } from './wording';

const ROW = 34;
const TOP = 24;
const LEFT = 24;
const GAP = 16;
const ROOM_FOR_VALUE = 52;

interface Props {
  readonly laminations: number;
  readonly color: string;
  /** Each lamination's share of I_G, from the bottom up. */
  readonly weights: readonly number[];
  /** 0 is the bottom. */
  readonly place: number;
  /** As a share of the width. */
  readonly size: number;
  readonly onMove: (place: number) => void;
}

/** A cross-section whose knot is a vertical slider, beside each lamination's share of I_G. */
export function KnotSection(props: Props): ReactNode {
  const { laminations, weights, place, size, onMove } = props;
  const [ref, { width }] = useSize();
  const depth = laminations * ROW;
  const breadth = Math.min(130, 0.36 * width);
  const barsAt = LEFT + breadth + GAP;
  const barScale = (width - barsAt - ROOM_FOR_VALUE) / Math.max(...weights);
  const top = (index: number): number => TOP + depth - (index + 1) * ROW;

  const moveTo = (index: number): void => onMove(Math.max(0, Math.min(laminations - 1, index)));
  const follow = (event: PointerEvent<HTMLElement>): void => {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    moveTo(Math.floor((event.currentTarget.getBoundingClientRect().bottom - event.clientY) / ROW));
  };
  const step = (event: KeyboardEvent): void => {
    const target = {
      ArrowUp: place + 1,
      ArrowRight: place + 1,
      ArrowDown: place - 1,
      ArrowLeft: place - 1,
      Home: 0,
      End: laminations - 1,
    }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    moveTo(target);
  };

  return (
    <div ref={ref} className={styles.section} style={{ height: TOP + depth + 4 }}>
      {width > 0 && (
        <svg
          width="100%"
          height="100%"
          viewBox={`0 0 ${width} ${TOP + depth + 4}`}
          role="img"
          aria-label="A cross-section with one knot. Laminations far from the neutral axis hold most of its moment of inertia."
        >
          <text x={LEFT} y={14} fill={MUTED}>
            Cross-section
          </text>
          <text x={barsAt} y={14} fill={MUTED}>
            Share of the inertia
          </text>
          {Array.from({ length: laminations }, (_, index) => {
            const weight = weights[index];
            return (
              <g key={index} transform={`translate(0 ${top(index)})`}>
                <text x={LEFT - 7} y={ROW / 2} dy="0.35em" textAnchor="end" fill={MUTED}>
                  {index + 1}
                </text>
                <rect x={LEFT} width={breadth} height={ROW} fill={props.color} stroke={ON_WOOD} />
                {weight !== undefined && (
                  <g transform={`translate(${barsAt} ${ROW / 2})`}>
                    <rect y={-8} width={weight * barScale} height={16} fill="var(--line-strong)" />
                    {index === place && (
                      <rect
                        y={-8}
                        width={size * weight * barScale}
                        height={16}
                        fill="var(--text)"
                      />
                    )}
                    <text
                      x={weight * barScale + 6}
                      dy="0.35em"
                      fontWeight={index === place ? 650 : 400}
                    >
                      {percent(weight, 1)}
                    </text>
                  </g>
                )}
              </g>
            );
          })}
          <path d={`M2 ${TOP + depth / 2}H${width}`} stroke={MUTED} strokeDasharray="8 3 2 3" />
          <text x={width - 2} y={TOP + depth / 2 - 5} textAnchor="end" fill={MUTED}>
            Neutral axis
          </text>
          <g transform={`translate(${LEFT + breadth / 2} ${top(place)})`}>
            <rect
              x={(-size * breadth) / 2}
              width={size * breadth}
              height={ROW}
              rx={7}
              fill={WOOD_INK}
            />
            <path
              d={`M-4 ${ROW / 2 - 4}l4 -5l4 5M-4 ${ROW / 2 + 4}l4 5l4 -5`}
              fill="none"
              stroke="#fff"
              strokeWidth={1.5}
            />
          </g>
        </svg>
      )}
      <div
        className={styles.knotTrack}
        style={{ left: LEFT, top: TOP, width: breadth, height: depth }}
        role="slider"
        tabIndex={0}
        aria-label="Place of the knot"
        aria-orientation="vertical"
        aria-valuemin={1}
        aria-valuemax={laminations}
        aria-valuenow={place + 1}
        aria-valuetext={`Lamination ${place + 1} from the bottom`}
        onPointerDown={follow}
        onPointerMove={follow}
        onKeyDown={step}
      />
    </div>
  );
}
