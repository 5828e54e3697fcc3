import { curveBasis, max } from 'd3';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../core/format';
import type { Choice } from '../../../state/optimize/compare';
import type { StrengthTest, TestOutcome } from '../../../state/optimize/strength-tests';
import { Figure } from '../../charts/Figure';
import { Curve, HALO } from '../../charts/marks';
import { Plot } from '../../charts/Plot';
import { Callout } from '../../controls/Callout';
import { paddedExtent } from '../extent';
import { markOf } from './marks';

/** Bins with less of the beams than this do not widen the axis. */
const NEGLIGIBLE = 0.0005;
const MAX_PEAK_RATIO = 3;

type Bin = StrengthTest['bins'][number];

const middleOf = ({ from, to }: Bin): number => (from + to) / 2;
const heightOf = ({ from, to, share }: Bin): number => share / (to - from);

interface Props {
  readonly picked: readonly Choice[];
  readonly outcomes: readonly TestOutcome[];
  readonly beams: number;
  readonly seed: number;
}

export function Distributions({ picked, outcomes, beams, seed }: Props): ReactNode {
  const curves = outcomes.flatMap((outcome, column) =>
    'reason' in outcome ? [] : { ...outcome, ...markOf(column), name: picked[column]?.label },
  );
  const bins = curves.flatMap((curve) => curve.bins);
  const early = curves.flatMap(({ firstBreak }) => (firstBreak?.leads ? firstBreak.p05 : []));
  const [low, high] = paddedExtent([
    ...bins.filter(({ share }) => share > NEGLIGIBLE).map(middleOf),
    ...early,
  ]);
  // A design with hardly any scatter would flatten the others, so its peak is cut off.
  const peaks = curves.map((curve) => max(curve.bins, heightOf) ?? 1);
  const highest = Math.min(max(peaks) ?? 1, MAX_PEAK_RATIO * Math.min(...peaks));
  const legend = curves.map(({ letter, name, model, color, dash }) => ({
    label: `${letter}: ${name}${model === 'Virtual test' ? '' : `, by ${model}`}`,
    color,
    dash,
    mark: 'line' as const,
  }));
  return (
    <>
      <Figure
        title="Simulated bending strength"
        legend={legend}
        caption={`${formatNumber(beams, 0)} beams each, seed ${seed}. Upright lines mark the 5 % values.${early.length > 0 ? ' Where layers break early, the line marks the first break, and the curve shows the ultimate strength.' : ''}`}
      >
        <Plot
          label="Distributions of bending strength, one curve for each design"
          height={300}
          x={{ domain: [low, high], label: 'Bending strength', quantity: 'stress' }}
          y={{ domain: [0, 1.08 * highest], label: 'Frequency', ticks: [] }}
        >
          {({ x, y, top, bottom }) =>
            curves.map(({ letter, color, dash, p05, firstBreak, bins: own }, index) => {
              const marked = x(firstBreak?.leads ? firstBreak.p05 : p05);
              const inView = own.filter((bin) => middleOf(bin) >= low && middleOf(bin) <= high);
              const labelAt = top + 10 + 14 * index;
              return (
                <g key={letter}>
                  <Curve
                    points={inView.map((bin) => [
                      x(middleOf(bin)),
                      y(Math.min(highest, heightOf(bin))),
                    ])}
                    color={color}
                    dash={dash}
                    shape={curveBasis}
                  />
                  <path
                    d={`M${marked} ${labelAt + 4}V${bottom}`}
                    stroke={color}
                    strokeDasharray={dash}
                  />
                  <text
                    x={marked}
                    y={labelAt}
                    textAnchor={firstBreak?.leads ? 'start' : 'middle'}
                    fill={color}
                    fontWeight={600}
                    {...HALO}
                  >
                    {firstBreak?.leads ? `${letter}, first break` : letter}
                  </text>
                </g>
              );
            })
          }
        </Plot>
      </Figure>
      {outcomes.map(
        (outcome, column) =>
          'reason' in outcome && (
            <Callout key={column}>{`${markOf(column).letter}: ${outcome.reason}`}</Callout>
          ),
      )}
    </>
  );
}
