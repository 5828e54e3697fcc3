import { Fragment, type ReactNode } from 'react';
import type { Detail } from '../../engine/working/types';
import { Amount } from '../controls/Amount';
import { Badge } from '../controls/Badge';
import { Callout } from '../controls/Callout';
import { RichText } from '../controls/RichText';
import { Term } from '../controls/Term';
import styles from './reinforced.module.css';

/** Step ids: the large value, and those in small type under it with the words that lead them. */
const FIGURES: readonly { id: string; under: Readonly<Record<string, string>> }[] = [
  { id: 'MOR5', under: { meanMOR: 'Mean', moment: 'Moment' } },
  { id: 'gain', under: { unreinforcedMOR5: 'Unreinforced', momentGain: 'Gain in moment' } },
  { id: 'bumperMOR5', under: { meanBumperMOR: 'Mean' } },
  {
    id: 'meanMOE',
    under: { meanMOEAfterBumper: 'Bumper broken', unreinforcedMOE: 'Unreinforced' },
  },
];

export function KeyFigures({ detail }: { readonly detail: Detail }): ReactNode {
  const steps = new Map(
    detail.groups.flatMap((group) => group.steps).map((step) => [step.id, step]),
  );
  const amountOf = (id: string): ReactNode => {
    const step = steps.get(id);
    return (
      typeof step?.value === 'number' && <Amount value={step.value} quantity={step.quantity} />
    );
  };
  const notes = (level: string): string[] =>
    detail.notes.filter((note) => note.level === level).map((note) => note.text);
  return (
    <>
      <dl className={styles.figures}>
        {FIGURES.map(({ id, under }) => {
          const step = steps.get(id);
          if (!step) return null;
          const title = [step.label, step.symbol].filter(Boolean).join(' ');
          return (
            <div key={id}>
              <dt>
                {step.note ? <Term means={step.note}>{title}</Term> : <RichText text={title} />}
              </dt>
              <dd>
                <strong data-testid={`reinforced-${id}`}>{amountOf(id)}</strong>{' '}
                {step.estimated && <Badge tone="warning">estimate</Badge>}
                {Object.entries(under).map(([other, words]) => (
                  <Fragment key={other}>
                    {steps.has(other) && (
                      <small>
                        {words} {amountOf(other)}
                      </small>
                    )}
                  </Fragment>
                ))}
              </dd>
            </div>
          );
        })}
      </dl>
      <p>
        <RichText text={[detail.governs, detail.advice].filter(Boolean).join(' ')} />
      </p>
      {notes('warning').map((text) => (
        <Callout key={text} tone="warning">
          {text}
        </Callout>
      ))}
      <details className="muted">
        <summary>What the model assumes</summary>
        <ul className={styles.notes}>
          {notes('info').map((text) => (
            <li key={text}>
              <RichText text={text} />
            </li>
          ))}
        </ul>
      </details>
    </>
  );
}
