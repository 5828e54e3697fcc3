import { range } from 'd3';
import type { ReactNode } from 'react';
import type { BeamAtRisk } from '../../learn/size';
import { Drawing } from '../charts/Drawing';
import { SvgRichText } from '../controls/RichText';
import { ON_WOOD } from '../drawings/inks';
import { CRACK_INK, PALE_WOOD, WOOD_INK } from '../virtual-test/inks';
import { count, length } from './wording';

const HEIGHT = 230;
const LABEL = 24;
const SUPPORT = 8;
/** Drawn to one scale, a beam would be too thin to see into. */
export const DEPTH_STRETCH = 2;
/** The scale holds still up to this span, so that a growing beam is seen to grow. */
const LEAST_SPAN = 16_000;

const STRESSED = '#f0915a';

export const RISK_LEGEND = [
  { label: 'Under high stress', color: STRESSED },
  { label: 'A knot or joint there', color: CRACK_INK, mark: 'dot' },
] as const;

interface Props {
  readonly beam: BeamAtRisk;
  readonly reference: BeamAtRisk;
}

/** The reader's beam above the reference beam, each with the weak spots that could start its break. */
export function SizedBeams({ beam, reference }: Props): ReactNode {
  const draw = (width: number): ReactNode => {
    const scale = Math.min(
      (width - 2 * SUPPORT) / Math.max(LEAST_SPAN, beam.span),
      (HEIGHT - 2 * (LABEL + SUPPORT) - 4) / (DEPTH_STRETCH * (beam.depth + reference.depth)),
    );
    const heightOf = ({ depth }: BeamAtRisk): number => DEPTH_STRETCH * scale * depth;
    const drawn = (one: BeamAtRisk, name: string, top: number): ReactNode => {
      const [long, deep] = [scale * one.span, heightOf(one)];
      const at = ([x, y]: readonly [number, number]): string => `${x * long} ${(1 - y) * deep}`;
      const dots = (atRisk: boolean): string =>
        one.spots
          .filter((spot) => spot.atRisk === atRisk)
          .map(({ place }) => `M${at(place)}h0`)
          .join('');
      return (
        <g transform={`translate(0 ${top})`}>
          <text x={width / 2} y={-8} textAnchor="middle">
            <SvgRichText text={`${name}, ${length(one.depth)} deep: `} />
            <tspan fontWeight={650}>{count(one.atRisk)} at risk</tspan>
          </text>
          <g transform={`translate(${(width - long) / 2} 0)`} strokeLinecap="round">
            <rect width={long} height={deep} fill={PALE_WOOD} stroke={ON_WOOD} />
            <path d={`M${one.outline.map(at).join('L')}Z`} fill={STRESSED} />
            <path
              d={range(1, one.laminations)
                .map((line) => `M0 ${(line * deep) / one.laminations}h${long}`)
                .join('')}
              stroke={ON_WOOD}
              opacity={0.12}
            />
            <path d={dots(false)} stroke={WOOD_INK} strokeWidth={2} opacity={0.35} />
            <path d={dots(true)} stroke={CRACK_INK} strokeWidth={5} />
            <path
              d={[0, long].map((x) => `M${x} ${deep}l6 ${SUPPORT}h-12z`).join('')}
              fill="var(--text-muted)"
            />
          </g>
        </g>
      );
    };
    const lower = HEIGHT - SUPPORT - heightOf(reference);
    return (
      <>
        {drawn(beam, 'Your beam', lower - LABEL - SUPPORT - 4 - heightOf(beam))}
        {drawn(reference, 'Reference', lower)}
      </>
    );
  };
  return (
    <Drawing
      label={`Your beam has ${beam.atRisk} knots and joints under high stress, and the reference beam ${reference.atRisk}.`}
      height={HEIGHT}
    >
      {draw}
    </Drawing>
  );
}
