import type { ReactNode } from 'react';
import type { Detail } from '../../../core/working/types';
import { Amount } from '../../controls/Amount';
import { Bullets } from '../../controls/lists';
import { RichText } from '../../controls/RichText';
import { Term } from '../../controls/Term';
import { Warnings } from '../../results/Warnings';
import { indexSteps, remarksOf, type OpenStep } from '../../working/steps';
import { StepValue } from '../../working/StepValue';
import styles from './reinforced.module.css';

/** The large values by step id, each with the steps in small type under it and the words that lead them. */
const FIGURES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  firstBreakMOR5: { unreinforcedFirstBreak: 'Unreinforced' },
  MOR5: { meanMOR: 'Mean', moment: 'Moment' },
  Fbx: { unreinforcedFbx: 'Unreinforced' },
  cutOffShare: {},
  gain: { unreinforcedMOR5: 'Unreinforced', momentGain: 'Gain in moment' },
  bumperMOR5: { meanBumperMOR: 'Mean' },
  meanMOE: { meanMOEAfterBumper: 'Bumper broken', unreinforcedMOE: 'Unreinforced' },
};

interface Props {
  readonly detail: Detail;
  readonly onOpen: OpenStep;
}

export function KeyFigures({ detail, onOpen }: Props): ReactNode {
  const steps = indexSteps(detail.groups);
  return (
    <>
      <dl className={styles.figures}>
        {[detail.headline, ...detail.summary].map((id) => {
          const [step, under] = [steps.get(id), FIGURES[id]];
          if (!step || !under) return null;
          const title = [step.label, step.symbol].filter(Boolean).join(' ');
          return (
            <div key={id}>
              <dt className="muted">
                {step.note ? <Term means={step.note}>{title}</Term> : <RichText text={title} />}
              </dt>
              <dd>
                <strong data-testid={`reinforced-${id}`}>
                  <StepValue step={step} onOpen={onOpen} />
                </strong>
                {Object.entries(under).map(([key, words]) => {
                  const other = steps.get(key);
                  return (
                    typeof other?.value === 'number' && (
                      <small key={key}>
                        {words} <Amount value={other.value} quantity={other.quantity} />
                      </small>
                    )
                  );
                })}
              </dd>
            </div>
          );
        })}
      </dl>
      <RichText as="p" text={[detail.governs, detail.advice].filter(Boolean).join(' ')} />
      <Warnings notes={detail.notes} />
      <details className="muted">
        <summary>What the model assumes</summary>
        <Bullets className={styles.notes} texts={remarksOf(detail)} />
      </details>
    </>
  );
}
