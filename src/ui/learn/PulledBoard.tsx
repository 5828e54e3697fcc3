import { area, range } from 'd3';
import type { ReactNode } from 'react';
import { formatNumber } from '../../core/format';
import type { KnotStresses } from '../../learn/weak-spot';
import { Drawing } from '../charts/Drawing';
import { MUTED, ON_WOOD } from '../drawings/inks';
import { CRACK_INK, PALE_WOOD, WOOD_INK } from '../virtual-test/inks';

const HEIGHT = 172;
const MIDDLE = 106;
const THICKNESS = 46;
const NEIGHBOR = 24;
const ARROW = 20;
/** Pixels for the stress in sound wood. */
const UNIT_STRESS = 13;
/** Pixels of sideways movement for a knot through the whole board. A sketch. */
const BOW = 70;

interface Props {
  readonly title: string;
  /** The knot's share of the section. */
  readonly size: number;
  readonly stresses: KnotStresses;
  readonly straight: boolean;
  /** Draws the laminations above and below. */
  readonly inBeam?: boolean;
}

/** A board in tension with a knot at its upper edge, and the stress in the wood beside the knot. */
export function PulledBoard({ title, size, stresses, straight, inBeam }: Props): ReactNode {
  const peak = `${formatNumber(stresses.besideKnot, 1)} times`;
  const draw = (width: number): ReactNode => {
    const center = width / 2;
    const half = center - ARROW - 4;
    const bow = straight ? 0 : BOW * size;
    const top = (x: number): number =>
      MIDDLE - THICKNESS / 2 - bow * Math.max(0, 1 - Math.hypot((x - center) / half, 0.12)) ** 1.6;
    const along = range(41).map((step) => center + half * (step / 20 - 1));
    const board = (offset: number, thickness: number): string =>
      `${area<number>()
        .x((x) => x)
        .y0((x) => top(x) + offset)
        .y1((x) => top(x) + offset + thickness)(along)}`;
    const knotTop = top(center);
    const knotEnd = knotTop + size * THICKNESS;
    const edge = knotTop + THICKNESS;
    const [near, far] = [stresses.besideKnot, stresses.farEdge].map(
      (one) => center + UNIT_STRESS * one,
    );
    return (
      <>
        <text x={center} y={14} textAnchor="middle" fontWeight={600}>
          {title}
        </text>
        <g fill={PALE_WOOD} stroke={ON_WOOD}>
          {inBeam && (
            <path
              d={board(-NEIGHBOR, NEIGHBOR) + board(THICKNESS, NEIGHBOR)}
              opacity={straight ? 0.55 : 0.12}
            />
          )}
          <path d={board(0, THICKNESS)} />
        </g>
        <path
          d={`M${center - 17} ${knotTop + 1}A17 ${size * THICKNESS} 0 0 0 ${center + 17} ${knotTop + 1}Z`}
          fill={WOOD_INK}
        />
        <path
          d={`M${center - half} ${MIDDLE}H${center + half}`}
          stroke={ON_WOOD}
          strokeDasharray="8 3 2 3"
          opacity={0.5}
        />
        <path
          d={`M${center} ${knotEnd}H${near}L${far} ${edge}H${center}Z`}
          fill={CRACK_INK}
          opacity={0.85}
        />
        <path
          d={`M${ARROW} ${MIDDLE}H2m6 -6l-6 6l6 6M${width - ARROW} ${MIDDLE}H${width - 2}m-6 -6l6 6l-6 6`}
          fill="none"
          stroke="var(--text)"
          strokeWidth={2}
        />
        <text x={center} y={HEIGHT - 4} textAnchor="middle" fill={MUTED}>
          <tspan fill="var(--danger)" fontWeight={650}>
            {peak}
          </tspan>{' '}
          the stress in sound wood
        </text>
      </>
    );
  };
  return (
    <Drawing label={`${title}: beside the knot, ${peak} the stress in sound wood.`} height={HEIGHT}>
      {draw}
    </Drawing>
  );
}
