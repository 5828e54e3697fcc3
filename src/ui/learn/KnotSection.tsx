import { area, range } from 'd3';
import type { ReactNode } from 'react';
import { Drawing } from '../charts/Drawing';
import { SvgRichText } from '../controls/RichText';
import { MUTED, ON_WOOD } from '../drawings/inks';
import { LaminationTrack, MovableKnot } from './LaminationTrack';
import { percent } from './wording';

const ROW = 34;
const TOP = 24;
const LEFT = 24;
const GAP = 16;
const ROOM_FOR_VALUE = 48;

export const WHOLE_SECTION = { label: 'I_{G}: the whole shaded area', color: 'var(--line-strong)' };
export const KNOT_PART = { label: 'I_{K}: the knot’s part of it', color: 'var(--text)' };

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

const breadthIn = (width: number): number => Math.min(110, 0.28 * width);

/** A cross-section with a knot to drag. Beside it, width × distance², whose area is the moment of inertia. */
export function KnotSection({
  laminations,
  color,
  weights,
  place,
  size,
  onMove,
}: Props): ReactNode {
  const depth = laminations * ROW;
  const y = (height: number): number => TOP + depth - height * ROW;
  const draw = (width: number): ReactNode => {
    const breadth = breadthIn(width);
    const start = LEFT + breadth + GAP;
    const reach = (height: number): number =>
      (width - start - ROOM_FOR_VALUE) * ((2 * height) / laminations - 1) ** 2;
    const slice = (index: number, share: number): string =>
      area<number>()
        .y(y)
        .x0(start)
        .x1((height) => start + share * reach(height))(range(9).map((step) => index + step / 8)) ??
      '';
    return (
      <>
        <text x={LEFT} y={14} fill={MUTED}>
          Section
        </text>
        <text x={start} y={14} fill={MUTED}>
          <SvgRichText text="Width × distance^{2} from the axis" />
        </text>
        {range(laminations).map((index) => (
          <g key={index}>
            <text x={LEFT - 7} y={y(index + 0.5)} dy="0.35em" textAnchor="end" fill={MUTED}>
              {index + 1}
            </text>
            <rect
              x={LEFT}
              y={y(index + 1)}
              width={breadth}
              height={ROW}
              fill={color}
              stroke={ON_WOOD}
            />
            <path d={slice(index, 1)} fill={WHOLE_SECTION.color} stroke="var(--surface)" />
            <text
              x={start + Math.max(reach(index + 0.3), reach(index + 0.7)) + 8}
              y={y(index + 0.5)}
              dy="0.35em"
              fontWeight={index === place ? 650 : 400}
            >
              {weights[index] !== undefined && percent(weights[index], 1)}
            </text>
          </g>
        ))}
        <path d={slice(place, size)} fill={KNOT_PART.color} />
        <path d={`M2 ${y(laminations / 2)}H${width}`} stroke={MUTED} strokeDasharray="8 3 2 3" />
        <text x={width - 2} y={y(laminations / 2) - 5} textAnchor="end" fill={MUTED}>
          Neutral axis
        </text>
        <g transform={`translate(${LEFT + breadth / 2} ${y(place + 0.5)})`}>
          <MovableKnot width={size * breadth} height={ROW} />
        </g>
      </>
    );
  };
  return (
    <Drawing
      label="A cross-section with one knot. Laminations far from the neutral axis hold most of its moment of inertia."
      height={TOP + depth + 4}
      overlay={(width) => (
        <LaminationTrack
          {...{ laminations, place, onMove }}
          box={{ left: LEFT, top: TOP, width: breadthIn(width), height: depth }}
        />
      )}
    >
      {draw}
    </Drawing>
  );
}
