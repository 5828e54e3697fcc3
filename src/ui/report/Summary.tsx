import type { ReactNode } from 'react';
import { Badge } from '../controls/Badge';
import { RichText } from '../controls/RichText';
import { type ResultSlots } from '../../state/results';
import { type ResultKey } from '../../core/contracts/standard';
import { CARDS } from '../../registry/standards';
import { INDICATIVE_MEANS, headlineFor } from '../results/headline';
import { nameOf, stepsById } from '../working/steps';
import { StepValue } from '../working/StepValue';
import styles from './report.module.css';

interface Props {
  readonly methods: readonly ResultKey[];
  readonly slots: ResultSlots;
}

/** Each method's leading value, with what governs it and its warnings. */
export function Summary({ methods, slots }: Props): ReactNode {
  const entry = (method: ResultKey): ReactNode => {
    const result = slots[method].value;
    const { step, indicative, withheld } = headlineFor(method, slots);
    const detail = result?.status === 'ok' ? result.detail : undefined;
    const warnings = detail?.notes.filter((note) => note.level === 'warning') ?? [];
    // Such as the value adjusted for wet use, without which the leading one would mislead.
    const others =
      detail && method !== 'simulation'
        ? stepsById(
            detail,
            detail.summary.filter((id) => id !== detail.headline),
          )
        : [];
    const sentences = [
      indicative ? INDICATIVE_MEANS : '',
      typeof step?.value === 'number' && !indicative ? `${nameOf(step)}.` : '',
      result?.status === 'not-applicable' ? result.reason : (detail?.governs ?? ''),
      withheld ?? '',
    ];
    return (
      <div key={method}>
        <RichText as="dt" text={CARDS[method].title} />
        <dd className={styles.figure}>
          {step ? <StepValue step={step} /> : result ? 'Not applicable' : 'Not calculated'}{' '}
          {indicative && <Badge tone="warning">indicative</Badge>}
        </dd>
        <RichText as="dd" className="muted" text={sentences.join(' ')} />
        {others.length > 0 && (
          <dd className={styles.others}>
            {others.map((other) => (
              <span key={other.id}>
                <RichText text={nameOf(other)} />{' '}
                <strong>
                  <StepValue step={other} />
                </strong>
              </span>
            ))}
          </dd>
        )}
        {warnings.map(({ text }) => (
          <RichText key={text} as="dd" className={styles.caution} text={`Warning: ${text}`} />
        ))}
      </div>
    );
  };
  return <dl className={styles.summary}>{methods.map(entry)}</dl>;
}
