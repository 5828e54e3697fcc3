import type { ReactNode } from 'react';
import type { Step } from '../../engine/working/types';
import { RichText } from '../controls/RichText';
import { nameOf } from './steps';
import { StepValue } from './StepValue';
import styles from './working.module.css';

/** A step at a glance: its name, clause and value. */
export function StepLine({ step }: { readonly step: Step }): ReactNode {
  return (
    <span className={styles.line}>
      <span className={styles.name}>
        <RichText text={nameOf(step)} />
      </span>{' '}
      <span className={styles.clause}>
        <RichText text={step.clause} />
      </span>{' '}
      <span className={styles.value}>
        <StepValue step={step} />
      </span>
    </span>
  );
}
