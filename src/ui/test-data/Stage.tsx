import type { ReactNode } from 'react';
import { Card } from '../controls/Card';
import styles from './test-data.module.css';

interface Props {
  readonly number: number;
  readonly title: string;
  readonly actions?: ReactNode;
  /** Absent: the step is not reached yet. */
  readonly children?: ReactNode;
}

/** For what takes the place of the control that the user has just used, so that the keyboard goes on from there. */
export function focusOnArrival(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
}

/** One numbered step of an import. */
export function Stage({ number, title, actions, children }: Props): ReactNode {
  const heading = (
    <span className={styles.stageTitle}>
      <span className={styles.stageNumber}>{number}</span> {title}
    </span>
  );
  return (
    <Card
      title={heading}
      actions={actions}
      aria-label={title}
      className={children ? undefined : styles.waiting}
    >
      {children}
    </Card>
  );
}

const LATER_STAGES = ['Columns and units', 'Results', 'Make it a grade'];

/** The steps still to come, from step `from`. */
export function StagesAhead({
  from,
  toGrade,
}: {
  readonly from: number;
  readonly toGrade: boolean;
}): ReactNode {
  return LATER_STAGES.slice(from - 2, toGrade ? 3 : 2).map((title, index) => (
    <Stage key={title} number={from + index} title={title} />
  ));
}
