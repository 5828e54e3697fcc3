import type { ReactNode } from 'react';
import type { BeamStatistics } from '../../models/beam-test/statistics';
import type { Detail } from '../../core/working/types';
import { counted, formatNumber, formatQuantity, formatValue } from '../../core/format';
import { useUnits } from '../../state/settings';
import { Badge } from '../controls/Badge';
import { classes } from '../controls/classes';
import { Bullets } from '../controls/lists';
import { RichText } from '../controls/RichText';
import { verdictOf } from '../results/CardParts';
import { indexSteps, remarksOf, valueText, type OpenStep } from '../working/steps';
import { ESTIMATE_MEANS } from '../working/StepValue';
import styles from './virtual-test.module.css';
import { Warnings } from '../results/Warnings';
import { PINNED_KEYS } from '../results/headline';
import { CARDS } from '../../registry/standards';
import { useResultSlots } from '../../state/results';
import { BIAS_RANGE } from '../../models/beam-test/bias';

type Figure = readonly [step: string, title: string, under: string];

interface Props {
  readonly statistics: BeamStatistics;
  readonly detail: Detail;
  readonly onOpen: OpenStep;
}

export function KeyFigures({ statistics, detail, onOpen }: Props): ReactNode {
  const { p05Interval, beams, cov, stiffness } = statistics;
  const units = useUnits();
  const slots = useResultSlots();
  const steps = indexSteps(detail.groups);
  const percent = (share: number): string => formatQuantity(share, 'share', units);
  const interval = p05Interval
    ? `The 5 % value is ${formatValue(p05Interval.low, 'stress', units)} to ${formatValue(p05Interval.high, 'stress', units)} with 95 % confidence.`
    : 'Too few beams for a confidence interval.';
  const lead = steps.get(detail.headline);
  const lowerLimit: Figure[] =
    lead && lead.id !== 'p05' ? [[lead.id, lead.label, 'Lower than the simulated beams show']] : [];
  const figures: Figure[] = [
    ...lowerLimit,
    ['p05', `5 % value of ${counted(beams, 'beam')}`, '19 beams in 20 are stronger'],
    ['mean', 'Mean strength', `Scatter (COV) ${percent(cov)}`],
    ['joint-share', 'Broke at a finger joint', 'The rest, in the wood'],
  ];
  const stiffnessFigure: Figure = [
    'stiffness',
    'Mean stiffness',
    stiffness.beams > 1
      ? `COV ${percent(stiffness.cov)}, ${formatNumber(stiffness.beams, 0)} beams`
      : 'Of one beam',
  ];
  const standIns: Figure[] = [
    ['indicative-class', 'Indicative class', 'Not a classification'],
    ['indicative-Fbx', 'Indicative F_{bx}', 'Not a design value'],
  ];
  // A stand-in is in sight only where the standard gives no value of its own.
  const isNeeded = ([id]: Figure): boolean =>
    PINNED_KEYS.some(
      (key) => CARDS[key].pinned?.standIn === id && slots[key].value?.status !== 'ok',
    );
  const list = (shown: readonly Figure[]): ReactNode => (
    <dl className={styles.figures}>
      {shown.map(([id, title, under]) => {
        const step = steps.get(id);
        return (
          <div key={id} data-leads={id === detail.headline || undefined}>
            <RichText as="dt" text={title} />
            <dd>
              <button
                type="button"
                title="Show working"
                data-testid={`test-${id}`}
                onClick={() => onOpen(id)}
              >
                {step && valueText(step, units)}
              </button>{' '}
              {(id === 'p05' || id === detail.headline) && step?.estimated && (
                <Badge tone="warning" title={ESTIMATE_MEANS}>
                  estimated inputs
                </Badge>
              )}
              <small>{under}</small>
            </dd>
          </div>
        );
      })}
    </dl>
  );
  return (
    <>
      {list([...figures, ...standIns.filter(isNeeded)])}
      <RichText as="p" text={verdictOf(detail)} />
      <Warnings notes={detail.notes} />
      <details>
        <summary className="muted small">
          Runs {BIAS_RANGE} above real tests. More values and limits
        </summary>
        {list([stiffnessFigure, ...standIns.filter((figure) => !isNeeded(figure))])}
        <Bullets
          className={classes(styles.notes, 'muted small')}
          texts={[interval, ...remarksOf(detail)]}
        />
      </details>
    </>
  );
}
