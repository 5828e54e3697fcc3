import { useState, type ReactNode } from 'react';
import type { CurvePoint, TestPlan } from '../../models/beam-test/test-plan';
import { DESIGN_FIELDS } from '../../core/design';
import { withValueAt } from '../../core/field';
import { formatQuantity, formatValue } from '../../core/format';
import { BIAS_RANGE } from '../../models/beam-test/bias';
import { editDesign } from '../../state/design';
import { useAnalysis } from '../../state/results';
import { hrefOf } from '../../state/route';
import { useUnits } from '../../state/settings';
import { usePlanCurve } from '../../state/virtual-test';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { classes } from '../controls/classes';
import { NumberInput } from '../controls/NumberInput';
import { RichText } from '../controls/RichText';
import { Select } from '../controls/Select';
import { SlotStatus } from '../controls/SlotStatus';
import { Term } from '../controls/Term';
import { chanceText } from './chance';
import { PlanChart } from './PlanChart';
import styles from './virtual-test.module.css';

const { testBeams } = DESIGN_FIELDS;
const setBeams = (beams?: number): void =>
  void editDesign((design) => withValueAt(design, testBeams.path, beams));

const className = (strength: number): string => `GL\u00a0${strength}`;

/** The class that the user picked, or else the design's own, or else the best with even odds. */
function aimOf(
  { chances }: CurvePoint,
  picked?: string,
  glClass?: string | null,
): CurvePoint['chances'][number] | undefined {
  return (
    chances.find(({ strength }) => String(strength) === picked) ??
    chances.find(({ strength }) => glClass?.startsWith(`GL ${strength}`)) ??
    chances.findLast(({ chance }) => chance >= 0.5) ??
    chances[0]
  );
}

interface Props {
  readonly plan: TestPlan;
  /** The number in the design, which the plan follows once the run is done. */
  readonly beams: number;
  readonly outsideModel: boolean;
  /** The run is over. */
  readonly due: boolean;
}

export function TestPlanner({ plan, beams, outsideModel, due }: Props): ReactNode {
  const units = useUnits();
  const [picked, setPicked] = useState<string>();
  const standard = useAnalysis().value?.en14080;
  const slot = usePlanCurve(due ? plan : undefined);
  const { curve, planned } = slot.value ?? {};
  const aim = planned && aimOf(planned, picked, standard?.status === 'ok' ? standard.class : null);
  const stale = slot.state !== 'done';
  return (
    <Card
      title="What a test would report"
      data-testid="test-planner"
      data-state={plan.pool ? slot.state : 'done'}
    >
      {plan.pool ? (
        <div className={classes(styles.pair, styles.beamDetail)}>
          <div className="stack">
            <div className={classes(styles.fields, 'screen-only')}>
              <NumberInput
                label={testBeams.label}
                range={testBeams}
                value={beams}
                onChange={setBeams}
                onClear={setBeams}
              />
              <Select
                label="Aiming for"
                options={(planned?.chances ?? []).map(({ strength }) => ({
                  value: String(strength),
                  label: className(strength),
                }))}
                value={aim && String(aim.strength)}
                onChange={setPicked}
              />
            </div>
            {planned && aim && (
              <p className={classes(styles.forecast, stale && 'stale')} aria-live="polite">
                If you test {planned.beams} beams, expect{' '}
                <strong>{formatQuantity(planned.median, 'stress', units)}</strong>, between{' '}
                {formatValue(planned.low, 'stress', units)} and{' '}
                {formatValue(planned.high, 'stress', units)}. The chance of{' '}
                {className(aim.strength)} is <strong>{chanceText(aim.chance)}</strong>.
              </p>
            )}
            {outsideModel && (
              <Callout tone="warning">
                This design is outside the model’s range, as the warning above says. A real test may
                well fall outside the band.
              </Callout>
            )}
            <p className="muted small">
              That is the characteristic value, which a few beams put lower than the true 5 % value.
              The model runs {BIAS_RANGE} above{' '}
              <a href={hrefOf('learn', 'validation')}>published tests</a>, and covers bending alone.
            </p>
            <details className="muted small">
              <summary>Why a test reports less</summary>
              <p>
                A laboratory reports the{' '}
                <Term means="A cautious 5 % value: with 75 % confidence, 95 % of beams are stronger. It is lognormal, by EN 14358.">
                  characteristic value
                </Term>{' '}
                of a few beams, which is lower than the 5 % value of endless beams, and scatters.
                Nine tests in ten fall in the band, which includes an assumed error of the model.{' '}
                <RichText text={plan.text} />
              </p>
              <p>
                A class also needs stiffness and density. See{' '}
                <a href={hrefOf('learn', 'proving')}>the steps from model to test</a>.
              </p>
            </details>
            {slot.state === 'error' && <SlotStatus label="The forecast" slot={slot} />}
          </div>
          <div className={styles.awaitedChart}>
            {curve && planned && aim && (
              <PlanChart
                {...{ curve, planned, stale }}
                aim={{ label: className(aim.strength), value: aim.strength }}
              />
            )}
          </div>
        </div>
      ) : (
        <RichText as="p" className="muted" text={plan.text} />
      )}
    </Card>
  );
}
