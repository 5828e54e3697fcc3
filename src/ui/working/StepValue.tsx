import type { ReactNode } from 'react';
import type { Step } from '../../core/working/types';
import { Amount } from '../controls/Amount';
import { RichText } from '../controls/RichText';
import type { OpenStep } from './steps';
import styles from './values.module.css';

export const ESTIMATE_MEANS = 'Rests on at least one estimated input. The working says which.';

export function EstimateFlag(): ReactNode {
  return (
    <abbr className={styles.estimate} title={ESTIMATE_MEANS}>
      est.
    </abbr>
  );
}

interface Props {
  readonly step: Step;
  /** Without the unit, where a heading gives it. */
  readonly bare?: boolean;
  /** An asterisk stands for the estimate flag, where room is short. */
  readonly starred?: boolean;
  /** Given: the value is a button that opens its working. */
  readonly onOpen?: OpenStep;
}

export function StepValue({ step, bare, starred, onOpen }: Props): ReactNode {
  const { value, quantity } = step;
  const shown =
    typeof value === 'number' ? (
      <Amount value={value} quantity={quantity} bare={bare} />
    ) : (
      <RichText text={value} />
    );
  return (
    <span className={typeof value === 'number' ? 'nowrap' : undefined}>
      {step.estimated && (starred ? <span className={styles.star}>*</span> : <EstimateFlag />)}
      {onOpen ? (
        <button
          type="button"
          className={styles.opener}
          title="Show working"
          onClick={() => onOpen(step.id)}
        >
          {shown}
        </button>
      ) : (
        shown
      )}
    </span>
  );
}
