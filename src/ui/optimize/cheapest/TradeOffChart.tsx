import { curveStepBefore, line } from 'd3';
import { useState, type ReactNode } from 'react';
import type { Answer, Optimization, TradeOff } from '../../../optimizer/optimize';
import { amount, formatQuantity } from '../../../core/format';
import { useEstimated, type Search } from '../../../state/optimize/cheapest';
import { useUnits } from '../../../state/settings';
import { Figure } from '../../charts/Figure';
import type { LegendItem } from '../../charts/Legend';
import { HALO } from '../../charts/marks';
import { Plot } from '../../charts/Plot';
import { Select } from '../../controls/Select';
import { paddedExtent } from '../extent';
import { formatPrice, shownCost } from '../text';
import styles from './cheapest.module.css';
import { LayupRow } from './LayupRow';

const EFFICIENT = 'var(--series-1)';
const SHORTLIST = 'var(--series-2)';
const OTHER = 'var(--line-strong)';

/** What keeps the layups that are strong enough from the target, such as "short in density". */
function otherMiss(answers: readonly Answer[]): string {
  const labels = answers.flatMap(({ tightest }) =>
    tightest.met ? [] : tightest.label.toLowerCase(),
  );
  return labels.length > 0 ? `short in ${[...new Set(labels)].join(' or ')}` : 'not of the class';
}

function Picked({
  answer,
  optimization,
}: {
  answer: Answer;
  optimization: Optimization;
}): ReactNode {
  const rating = { ...answer, estimated: useEstimated(answer.design, optimization.method) };
  return (
    <ul className={styles.list}>
      <LayupRow name="Picked layup" optimization={optimization} layup={answer} rating={rating} />
    </ul>
  );
}

interface Props {
  readonly search: Search;
  readonly tradeOff: TradeOff;
}

export function TradeOffChart({ search, tradeOff }: Props): ReactNode {
  const { optimization, design } = search;
  const { strengthSymbol, strengthNeeded, nearest, current } = optimization;
  const listed = nearest ? [nearest] : optimization.shortlist;
  const { efficient, others, step } = tradeOff;
  const units = useUnits();
  const [choice, setChoice] = useState<Answer>();
  const chosen = efficient.find((answer) => answer === choice);
  const yours =
    current.rating && current.cost !== null
      ? [{ cost: current.cost, strength: current.rating.strength }]
      : [];
  const points = [...efficient, ...listed, ...yours];
  const strengths = [...points.map((point) => point.strength), strengthNeeded ?? NaN];
  const [weakest, strongest] = paddedExtent(strengths);
  const [cheapest, dearest] = paddedExtent(points.map((point) => point.cost));
  const tooWeak = ({ meets, checks }: Answer): boolean =>
    !meets && checks.some(({ symbol, met }) => symbol === strengthSymbol && !met);
  const shortElsewhere = efficient.filter((answer) => !answer.meets && !tooWeak(answer));
  const miss = `${strengthNeeded === undefined ? 'Misses the target:' : 'Strong enough, but'} ${otherMiss(shortElsewhere)}`;
  const legend: (LegendItem | false)[] = [
    { label: 'Cheapest', color: EFFICIENT, mark: 'line' },
    { label: 'Meets the target', color: EFFICIENT, mark: 'dot' },
    shortElsewhere.length > 0 && { label: miss, color: EFFICIENT, mark: 'ring' },
    efficient.some(tooWeak) && { label: 'Too weak', color: OTHER, mark: 'ring' },
    { label: 'Listed above', color: SHORTLIST, mark: 'box' },
  ];
  const describe = (answer: Answer): string => {
    const { strength, cost, meets } = answer;
    const standing = meets
      ? 'meets the target'
      : tooWeak(answer)
        ? 'too weak'
        : otherMiss([answer]);
    return `${formatQuantity(strength, 'stress', units)} for ${formatPrice(shownCost(cost, units))}, ${standing}`;
  };
  const example = design.optimize?.stock.some((item) => item.examplePrice) ?? false;
  const picker = (
    <Select
      label="Efficient layup"
      labelAt="hidden"
      placeholder="Pick a point…"
      options={efficient.map((answer, at) => ({ value: String(at), label: describe(answer) }))}
      value={chosen && String(efficient.indexOf(chosen))}
      onChange={(at) => setChoice(efficient[Number(at)])}
    />
  );
  return (
    <>
      <Figure
        title="Cost against strength"
        actions={picker}
        legend={legend}
        caption={`The cheapest layup for each strength, in steps of ${amount(step, 'stress')}. Small dots are dearer layups.${tradeOff.cutShort ? ' This search was cut short, so slightly cheaper points may exist.' : ''}`}
      >
        <Plot
          label={`Cost against strength of ${efficient.length} efficient layups`}
          height={300}
          x={{ domain: [weakest, strongest], label: strengthSymbol, quantity: 'stress' }}
          y={{
            domain: [cheapest, dearest],
            label: example ? 'Example cost' : 'Cost',
            quantity: 'volumePrice',
          }}
        >
          {({ x, y, top, bottom, right }) => {
            const at = (point: { strength: number; cost: number }) => ({
              cx: x(point.strength),
              cy: y(point.cost),
            });
            const labelSide = (position: number) =>
              position > right - 120
                ? ({ dx: -8, textAnchor: 'end' } as const)
                : ({ dx: 8, textAnchor: 'start' } as const);
            // Near the top the label hangs below its point, clear of the axis title.
            const leader = (position: number): number => (position - top < 40 ? 34 : -34);
            const steps = line<Answer>(
              (answer) => x(answer.strength),
              (answer) => y(answer.cost),
            ).curve(curveStepBefore);
            return (
              <>
                {others
                  .filter(({ cost, strength }) => cost < dearest && strength > weakest)
                  .map((point, index) => (
                    <circle key={index} {...at(point)} r={2} fill={OTHER} />
                  ))}
                {strengthNeeded !== undefined && (
                  <g transform={`translate(${x(strengthNeeded)} 0)`}>
                    <path d={`M0 ${top}V${bottom}`} stroke="var(--text)" strokeDasharray="4 3" />
                    <text {...HALO} y={bottom - 6} {...labelSide(x(strengthNeeded))}>
                      Strength needed
                    </text>
                  </g>
                )}
                <path d={steps(efficient) ?? ''} fill="none" stroke={EFFICIENT} opacity={0.5} />
                {efficient.map((answer, index) => (
                  <g key={index} className={styles.point} onClick={() => setChoice(answer)}>
                    <title>{describe(answer)}</title>
                    <circle
                      {...at(answer)}
                      r={9}
                      fill="transparent"
                      stroke={answer === chosen ? 'var(--text)' : 'none'}
                    />
                    <circle
                      {...at(answer)}
                      r={3.5}
                      fill={answer.meets ? EFFICIENT : 'var(--surface)'}
                      stroke={tooWeak(answer) ? OTHER : EFFICIENT}
                      strokeWidth={1.5}
                    />
                  </g>
                ))}
                <g pointerEvents="none">
                  {listed.map(at).map(({ cx, cy }, index) => (
                    <rect key={index} x={cx - 3} y={cy - 3} width={6} height={6} fill={SHORTLIST} />
                  ))}
                  {yours.map(at).map(({ cx, cy }) => (
                    <g key={cx} transform={`translate(${cx} ${cy})`}>
                      <path
                        d={`M0 -5 5 0 0 5 -5 0Z M0 0V${leader(cy)}`}
                        fill="var(--text)"
                        stroke="var(--text)"
                      />
                      <text
                        {...HALO}
                        y={Math.min(leader(cy), 24)}
                        dy="0.7em"
                        dx={cx < 130 ? 5 : -5}
                        textAnchor={cx < 130 ? 'start' : 'end'}
                      >
                        Your design
                      </text>
                    </g>
                  ))}
                </g>
              </>
            );
          }}
        </Plot>
      </Figure>
      {chosen && <Picked answer={chosen} optimization={optimization} />}
    </>
  );
}
