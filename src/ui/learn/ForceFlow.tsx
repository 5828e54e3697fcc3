import { curveBasis, line, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { LESSON_STACK, type WeakSpot } from '../../learn/weak-spot';
import { Drawing } from '../charts/Drawing';
import { ON_WOOD } from '../drawings/inks';
import { PALE_WOOD } from '../virtual-test/inks';
import { LaminationTrack, MovableKnot } from './LaminationTrack';

const ROW = 30;
const { laminations, segments, softSegments } = LESSON_STACK;
const HEIGHT = laminations * ROW;

const [RELIEVED, LOADED] = ['#fbf6ec', '#d4501a'];
const colorOf = scaleLinear([0.75, 1, 1.15], [RELIEVED, PALE_WOOD, LOADED]).clamp(true);

export const FLOW_LEGEND = [
  { label: 'Line of force', color: 'var(--text-muted)', mark: 'line' },
  { label: 'Carries less', color: RELIEVED },
  { label: 'Carries more', color: LOADED },
] as const;

interface Props {
  readonly spot: WeakSpot;
  /** Ahead of `spot` while a drag is being calculated. */
  readonly place: number;
  readonly onMove: (place: number) => void;
}

/** The side of a stack of laminations in tension, with the force flowing round a knot. */
export function ForceFlow({ spot, place, onMove }: Props): ReactNode {
  const y = (height: number): number => HEIGHT - height * ROW;
  const draw = (width: number): ReactNode => {
    const step = width / segments;
    const path = line<number>()
      .x((_, at) => (at * width) / (segments - 1))
      .y(y)
      .curve(curveBasis);
    return (
      <>
        <g shapeRendering="crispEdges">
          {spot.forces.flatMap((row, index) =>
            row.map((force, at) => (
              <rect
                key={`${index} ${at}`}
                x={at * step}
                y={y(index + 1)}
                width={step + 1}
                height={ROW}
                fill={colorOf(force)}
              />
            )),
          )}
        </g>
        <g fill="none" stroke={ON_WOOD}>
          <path
            d={spot.forces.map((_, index) => `M0 ${y(index)}H${width}`).join('')}
            strokeDasharray="2 4"
            opacity={0.4}
          />
          <path d={spot.lines.map((heights) => path(heights)).join('')} opacity={0.75} />
          <rect
            x={(width - softSegments * step) / 2}
            y={y(place + 1)}
            width={softSegments * step}
            height={ROW}
            rx={4}
            strokeWidth={2}
          />
        </g>
        <g transform={`translate(${width / 2} ${y(place + 0.5)})`}>
          <MovableKnot width={14 + 40 * spot.size} height={ROW - 4} />
        </g>
      </>
    );
  };
  return (
    <Drawing
      label="Glued laminations in tension. With load sharing, the force leaves the knot for the laminations beside it."
      height={HEIGHT}
      overlay={() => (
        <LaminationTrack {...{ laminations, place, onMove }} box={{ inset: '0 38%' }} />
      )}
    >
      {draw}
    </Drawing>
  );
}
