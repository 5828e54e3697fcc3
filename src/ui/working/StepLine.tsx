import type { ReactNode } from 'react';
import type { Step } from '../../core/working/types';
import { RichText } from '../controls/RichText';

import { StepValue } from './StepValue';
import styles from './working.module.css';

/** A step at a glance: its name, clause and value. */
export function StepLine({ step }: { readonly step: Step }): ReactNode {
  return (
    <span className={styles.line}>
      <RichText as="span" className={styles.name} text={step.label} />{' '}
      <RichText as="span" className={styles.clause} text={step.clause} />{' '}
      <span className={styles.value}>
        {step.symbol && <RichText as="span" className={styles.symbol} text={`${step.symbol} = `} />}
        <StepValue step={step} />
      </span>
    </span>
  );
}
