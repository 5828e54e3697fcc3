import { max } from 'd3';
import type { ReactNode } from 'react';
import { titleOf } from '../../catalog/matching';
import type { Description } from '../../engine/test-data/describe';
import { amount } from '../../model/format';
import { useLayup } from '../../state/design';
import { hrefOf } from '../../state/route';
import { Figure } from '../charts/Figure';
import type { LegendItem } from '../charts/Legend';
import { Plot } from '../charts/Plot';
import { Callout } from '../controls/Callout';
import { RichText } from '../controls/RichText';
import { describeLayup } from '../drawings/describe-layup';
import type { Simulated } from './use-simulated';

/** Beam tests take their size, loading and layup from the open design, so this says what that is. */
export function TestedDesign(): ReactNode {
  const layup = useLayup();
  const { width, depth, span, loading, design } = layup;
  const size = `${amount(width, 'length')} × ${amount(depth, 'length')} over ${amount(span, 'length')}, ${loading} load`;
  return (
    <Callout>
      The tested beams are taken to be the open design, <strong>{titleOf(design)}</strong>:{' '}
      <RichText text={size} />. {describeLayup(layup)}. If yours differ,{' '}
      <a href={hrefOf('design')}>change the design</a> and come back: this import stays as it is.
    </Callout>
  );
}

const SIMULATED = { label: 'Simulated beams', color: 'var(--line-strong)' };
const TESTED = { label: 'Tested beams', color: 'var(--series-1)', mark: 'dot' } as const;
const SIMULATED_LOW = {
  label: '5 % point, simulated',
  color: 'var(--text)',
  mark: 'line',
  dash: '5 4',
} as const;
const TESTED_LOW = { label: '5 % value, tested', color: 'var(--series-2)', mark: 'line' } as const;
const LEGEND: readonly LegendItem[] = [SIMULATED, TESTED, SIMULATED_LOW, TESTED_LOW];
const DOT_PITCH = 9;

interface Props {
  readonly tested: Description;
  readonly simulated: Simulated | string;
}

export function TestsOverSimulation({ tested, simulated }: Props): ReactNode {
  if (typeof simulated === 'string')
    return <Callout>{`There is no simulation to compare with. ${simulated}`}</Callout>;
  const { bins, prediction } = simulated;
  const values = tested.paper.points.map(({ value }) => value);
  const ends = [...values, tested.limits.lognormal, bins[0]?.from ?? NaN, bins.at(-1)?.to ?? NaN];
  const tallest = max(bins, ({ count }) => count) ?? 1;
  return (
    <Figure
      title="Tests over the simulation"
      legend={LEGEND}
      caption="Each dot is a tested beam. If the model is right, the dots gather where the bars are high."
    >
      <Plot
        label={`${tested.n} tested beams over the simulated distribution of bending strength`}
        height={240}
        x={{
          domain: [Math.min(...ends), Math.max(...ends)],
          label: 'Bending strength',
          quantity: 'stress',
          nice: true,
        }}
        y={{ domain: [0, tallest], ticks: [] }}
      >
        {({ x, y, top, bottom }) => {
          const slots = values.map((value) => Math.round(x(value) / DOT_PITCH));
          const levels = slots.map((slot, index) => index - slots.indexOf(slot));
          const pitch = Math.min(DOT_PITCH, (bottom - top) / (Math.max(...levels) + 1));
          return (
            <>
              {bins.map(({ from, to, count }) => (
                <rect
                  key={from}
                  x={x(from)}
                  y={y(count)}
                  width={Math.max(0.5, x(to) - x(from) - 1)}
                  height={bottom - y(count)}
                  fill={SIMULATED.color}
                  fillOpacity={0.7}
                />
              ))}
              <path
                d={`M${x(prediction.p05)} ${top}V${bottom}`}
                stroke={SIMULATED_LOW.color}
                strokeDasharray={SIMULATED_LOW.dash}
                strokeWidth={1.5}
              />
              <path
                d={`M${x(tested.limits.lognormal)} ${top}V${bottom}`}
                stroke={TESTED_LOW.color}
                strokeWidth={2}
              />
              {values.map((value, index) => (
                <circle
                  key={index}
                  cx={x(value)}
                  cy={bottom - 6 - pitch * (levels[index] ?? 0)}
                  r={4}
                  fill={TESTED.color}
                  stroke="var(--surface)"
                />
              ))}
            </>
          );
        }}
      </Plot>
    </Figure>
  );
}
