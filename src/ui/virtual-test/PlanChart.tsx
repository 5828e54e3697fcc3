import { area, curveMonotoneX, line } from 'd3';
import type { ReactNode } from 'react';
import type { CurvePoint } from '../../models/beam-test/test-plan';
import { formatValue } from '../../core/format';
import { useUnits } from '../../state/settings';
import { Figure } from '../charts/Figure';
import { Dot } from '../charts/marks';
import { Plot } from '../charts/Plot';
import { chanceText } from './chance';

const COLOR = 'var(--series-1)';
const BAND_OPACITY = 0.2;
const TICKS = [3, 5, 10, 20, 30, 50, 100, 300, 1000];
const LABELED = [5, 10, 30, 100];

interface Props {
  readonly curve: readonly CurvePoint[];
  readonly planned: CurvePoint;
  readonly aim: { readonly label: string; readonly value: number };
  readonly stale: boolean;
}

/** The number of beams is on a log scale, since each doubling buys less. */
export function PlanChart({ curve, planned, aim, stale }: Props): ReactNode {
  const units = useUnits();
  const counts = curve.map(({ beams }) => beams);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const strengths = [aim.value, ...curve.flatMap(({ low, high }) => [low, high])];
  const labeled = curve.filter(({ beams }) => LABELED.includes(beams));
  const spoken = curve.map(
    ({ beams, median }) => `${formatValue(median, 'stress', units)} with ${beams}`,
  );
  return (
    <Figure
      title="What more beams would buy"
      caption={`Above the band: the chance of ${aim.label}.`}
      stale={stale}
      legend={[
        { label: 'Expected', color: COLOR, mark: 'line' },
        {
          label: 'Nine tests in ten',
          color: `color-mix(in srgb, ${COLOR} ${100 * BAND_OPACITY}%, transparent)`,
        },
        { label: aim.label, color: 'var(--text)', mark: 'line', dash: '4 3' },
      ]}
    >
      <Plot
        label={`The expected characteristic strength by the number of beams: ${spoken.join(', ')}.`}
        height={230}
        x={{
          domain: [Math.log(fewest), Math.log(most)],
          label: 'Beams in the test',
          ticks: TICKS.filter((beams) => beams >= fewest && beams <= most).map((beams) => ({
            value: Math.log(beams),
            text: String(beams),
          })),
        }}
        y={{
          domain: [0.98 * Math.min(...strengths), 1.07 * Math.max(...strengths)],
          label: 'Characteristic strength',
          quantity: 'stress',
        }}
      >
        {({ x, y, left, right, top }) => {
          const across = ({ beams }: CurvePoint): number => x(Math.log(beams));
          const band = area<CurvePoint>(
            across,
            ({ low }) => y(low),
            ({ high }) => y(high),
          ).curve(curveMonotoneX);
          const middle = line<CurvePoint>(across, ({ median }) => y(median)).curve(curveMonotoneX);
          return (
            <>
              <path d={band(curve) ?? ''} fill={COLOR} opacity={BAND_OPACITY} />
              <path
                d={`M${left} ${y(aim.value)}H${right}`}
                stroke="var(--text)"
                strokeDasharray="4 3"
              />
              <path d={middle(curve) ?? ''} fill="none" stroke={COLOR} strokeWidth={2.5} />
              <path d={`M${across(planned)} ${y(planned.low)}V${y(planned.high)}`} stroke={COLOR} />
              {labeled.map((point) => (
                <text
                  key={point.beams}
                  x={across(point)}
                  y={top + 12}
                  textAnchor={
                    point.beams === fewest ? 'start' : point.beams === most ? 'end' : 'middle'
                  }
                >
                  {chanceText(
                    point.chances.find(({ strength }) => strength === aim.value)?.chance ?? NaN,
                  )}
                </text>
              ))}
              <Dot x={across(planned)} y={y(planned.median)} color={COLOR} />
            </>
          );
        }}
      </Plot>
    </Figure>
  );
}
