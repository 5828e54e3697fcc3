import { useState, type ReactNode } from 'react';
import type { BeamChoice, ReinforcedDisplay } from '../../../standards/d7199/clauses/display';
import type { BeamTrace } from '../../../standards/d7199/clauses/trace';
import { formatNumber, formatPercent, formatQuantity } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import { FAILURE_MODE_LABELS } from '../../../standards/d7199/tables/reinforcement';
import { useBeamTrace } from '../../../state/standards/d7199/reinforced';
import { useUnits } from '../../../state/settings';
import { Amount } from '../../controls/Amount';
import { Button } from '../../controls/Button';
import { Card } from '../../controls/Card';
import { classes } from '../../controls/classes';
import { Segmented } from '../../controls/Segmented';
import { Slider } from '../../controls/Slider';
import { SlotStatus } from '../../controls/SlotStatus';
import { CurveChart } from './CurveChart';
import { StrainChart, StressChart } from './DepthCharts';
import { breakEvents } from './events';
import styles from './reinforced.module.css';

const CHOICES = { weakest: 'Weakest', fifth: '5 %', median: 'Median', strongest: 'Strongest' };

const READOUT = [
  ['moment', 'Moment', 'moment'],
  ['load', 'Total load', 'force'],
  ['deflection', 'Deflection', 'length'],
  ['grossStress', 'Gross stress', 'stress'],
  ['neutralAxis', 'Neutral axis', 'length'],
] as const;

function Curves({ trace }: { readonly trace: BeamTrace }): ReactNode {
  const units = useUnits();
  const [chosen, setChosen] = useState<{ readonly trace: BeamTrace; readonly point: number }>();
  const selected = chosen?.trace === trace ? chosen.point : trace.peak;
  const select = (point: number): void => setChosen({ trace, point });
  const point = trace.points[selected];
  if (!point) return null;
  const events = breakEvents(trace);
  const failed = new Set(
    trace.breaks.filter((each) => each.point < selected).map(({ layer }) => layer),
  );
  const stops = events.map(({ point: at, number, text }) => ({
    at,
    text: `${number}. ${text}${at === trace.peak ? ': the peak' : ''}`,
  }));
  if (!stops.some(({ at }) => at === trace.peak)) {
    stops.push({ at: trace.peak, text: `Peak: ${FAILURE_MODE_LABELS[trace.mode].toLowerCase()}` });
  }
  const curve = { trace, events, selected, onSelect: select };
  return (
    <>
      <p className="muted">
        Beam {formatNumber(trace.beam + 1, 0)}, with its laminations counted from the bottom. Choose
        an event, drag along a curve or move the slider to see inside it at midspan.
      </p>
      <ol className={styles.events} aria-label="Events in the order of loading">
        {stops
          .toSorted((a, b) => a.at - b.at)
          .map(({ at, text }) => (
            <li key={at}>
              <Button aria-pressed={at === selected} onClick={() => select(at)}>
                {text}, at {formatQuantity(trace.points[at]?.moment ?? 0, 'moment', units)}
              </Button>
            </li>
          ))}
      </ol>
      <div className={styles.pair}>
        <CurveChart curve="moment" {...curve} />
        <CurveChart curve="load" {...curve} />
      </div>
      <div className={styles.pair}>
        <Slider
          label="Point on the curve"
          min={0}
          max={trace.points.length - 1}
          value={selected}
          text={`Top strain ${formatPercent(-point.topStrain, 3)}`}
          onChange={select}
        />
        <dl className={styles.readout}>
          {READOUT.map(([key, label, quantity]) => (
            <div key={key}>
              <dt className="muted small">{label}</dt>
              <dd data-testid={`reinforced-point-${key}`}>
                <Amount value={point[key]} quantity={quantity} />
              </dd>
            </div>
          ))}
        </dl>
      </div>
      <div className={styles.pair}>
        <StrainChart trace={trace} point={point} />
        <StressChart trace={trace} point={point} failed={failed} />
      </div>
    </>
  );
}

interface Props {
  readonly layup: Layup;
  /** Absent until the run is over. */
  readonly beams?: ReinforcedDisplay['beams'];
}

export function OneBeam({ layup, beams }: Props): ReactNode {
  const [choice, setChoice] = useState<BeamChoice>('fifth');
  const slot = useBeamTrace(layup, beams?.[choice]);
  return (
    <Card
      title="One beam, loaded to failure"
      actions={
        <Segmented label="Beam to show" options={CHOICES} value={choice} onChange={setChoice} />
      }
    >
      {beams && (slot.state === 'error' || !slot.value) && (
        <SlotStatus label="Rebuilding the beam" slot={slot} />
      )}
      {slot.value ? (
        <div
          className={classes('stack', slot.stale && 'stale')}
          aria-busy={beams && slot.state === 'running'}
        >
          <Curves trace={slot.value} />
        </div>
      ) : (
        !beams && <p className="muted">It is chosen once all the beams are tested.</p>
      )}
    </Card>
  );
}
