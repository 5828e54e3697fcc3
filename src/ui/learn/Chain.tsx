import { range } from 'd3';
import type { ReactNode } from 'react';
import type { Chain } from '../../learn/joints';
import { Drawing } from '../charts/Drawing';
import { Plot } from '../charts/Plot';
import { MUTED, ON_WOOD } from '../drawings/inks';
import { CRACK_INK, JOINT_INK, PALE_WOOD, WOOD_INK } from '../virtual-test/inks';

export const CHAIN_LEGEND = [
  { label: 'Wood', color: 'var(--wood)' },
  { label: 'Finger joint', color: 'var(--joint)' },
  { label: 'The weakest link', color: 'var(--danger)', mark: 'ring' },
] as const;

const HEIGHT = 170;
const HIGHEST = 80;

/** The strength of each short length of one lamination. */
export function ChainStrengths({ chain }: { readonly chain: Chain }): ReactNode {
  const { cells, weakest, length } = chain;
  const along = (cell: number): number => (cell * length) / cells.length;
  return (
    <Plot
      label={`The strength along one lamination. Its weakest link is ${chain.breaksAt === 'joint' ? 'a finger joint' : 'in the wood'}.`}
      height={HEIGHT}
      x={{ domain: [0, length], quantity: 'span', label: 'Along the lamination' }}
      y={{ domain: [0, HIGHEST], quantity: 'stress', label: 'Breaks at' }}
    >
      {({ x, y }) => (
        <>
          {cells.map(({ strength, joint, board }, cell) => (
            <path
              key={cell}
              d={`M${x(along(cell + 0.5))} ${y(0)}V${y(Math.min(HIGHEST, strength))}`}
              stroke={joint ? 'var(--joint)' : 'var(--wood)'}
              strokeWidth={0.85 * (x(along(1)) - x(0))}
              opacity={joint || board % 2 === 0 ? 1 : 0.7}
            />
          ))}
          <circle
            cx={x(along(weakest + 0.5))}
            cy={y(chain.strength)}
            r={8}
            fill="none"
            stroke="var(--danger)"
            strokeWidth={2.5}
          />
        </>
      )}
    </Plot>
  );
}

const FINGERS = 6;
const [TOP, DEPTH, FINGER, GAP] = [44, 84, 22, 9];

/** A sketch of two boards and their finger joint, parted at the joint or at a knot. */
export function BrokenLink({ breaksAt }: Pick<Chain, 'breaksAt'>): ReactNode {
  const draw = (width: number): ReactNode => {
    const [joint, knot] = [0.34 * width, 0.74 * width];
    const zigzag = (x: number, swing: number, teeth: number): number[][] =>
      range(2 * teeth + 1).map((at) => [
        x + (at % 2 ? swing : -swing),
        TOP + (at * DEPTH) / (2 * teeth),
      ]);
    const straight = (x: number): number[][] => zigzag(x, 0, 1);
    const fingers = zigzag(joint, FINGER, FINGERS);
    const parting = breaksAt === 'joint' ? fingers : zigzag(knot - 14, 5, 3);
    const piece = (end: number, shift: number, hasJoint: boolean, hasKnot: boolean): ReactNode => (
      <g transform={`translate(${shift} 0)`} strokeLinejoin="round">
        <path
          d={`M${[...parting, ...straight(end).toReversed()].join('L')}Z`}
          fill={PALE_WOOD}
          stroke={ON_WOOD}
        />
        {hasJoint && (
          <path d={`M${fingers.join('L')}`} fill="none" stroke={JOINT_INK} strokeWidth={2} />
        )}
        {hasKnot && (
          <ellipse cx={knot + 5} cy={TOP + 0.62 * DEPTH} rx={13} ry={19} fill={WOOD_INK} />
        )}
        <path d={`M${parting.join('L')}`} fill="none" stroke={CRACK_INK} strokeWidth={2} />
      </g>
    );
    return (
      <>
        {piece(GAP + 1, -GAP, breaksAt === 'wood', false)}
        {piece(width - GAP - 1, GAP, false, true)}
        <g textAnchor="middle" fill={MUTED}>
          <text x={joint} y={TOP - 10}>
            Finger joint
          </text>
          <text x={knot + GAP} y={TOP - 10}>
            Knot
          </text>
        </g>
        <text x={width / 2} y={TOP + DEPTH + 24} textAnchor="middle" fontWeight={600}>
          {breaksAt === 'joint' ? 'The joint gives way first' : 'The wood gives way first'}
        </text>
      </>
    );
  };
  return (
    <Drawing
      label={`Two boards with interlocking fingers, broken in the ${breaksAt}.`}
      height={HEIGHT}
    >
      {draw}
    </Drawing>
  );
}
