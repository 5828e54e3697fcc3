import type { ReactNode } from 'react';
import type { Design } from '../../core/design';
import type { JobSlot } from '../../state/jobs';
import { openInDesigner } from '../../state/learn';
import { hrefOf } from '../../state/route';
import { Button, ButtonLink } from '../controls/Button';
import { Card } from '../controls/Card';
import { classes } from '../controls/classes';
import { RichText } from '../controls/RichText';
import { SlotStatus } from '../controls/SlotStatus';
import styles from './learn.module.css';
import { useLesson } from './lessons';
import { Prediction, type Question } from './Prediction';

interface Props {
  readonly title: string;
  /** The idea, true wherever the controls stand. */
  readonly lead: string;
  readonly controls: ReactNode;
  /** The first gives the findings. */
  readonly slots: readonly [JobSlot<unknown>, ...JobSlot<unknown>[]];
  /** Paragraphs that state the calculation's figures. The first stands by the controls. */
  readonly findings: readonly string[] | undefined;
  /** What was tested, and how. */
  readonly basis: string;
  readonly assumptions: string;
  readonly question?: Question;
  readonly design: Design;
  /** The figures. */
  readonly children: ReactNode;
}

/** On a phone the figures come straight after the controls that move them. */
export function Lesson(props: Props): ReactNode {
  const { title, slots, findings, design } = props;
  const { next } = useLesson();
  const failed = slots.filter(({ state }) => state === 'error');
  const [fault] = failed;
  const retry = (): void => failed.forEach((slot) => slot.retry());
  const [answer, ...reading] = findings ?? [];
  const stale = slots[0].stale && 'stale';
  const running = slots.some(({ state }) => state === 'running');
  return (
    <div className={styles.lesson} data-state={running ? 'running' : 'done'}>
      <Card className={styles.intro}>
        <RichText as="h2" text={title} />
        <RichText as="p" text={props.lead} />
        {props.controls}
        <p role="status" className={classes(styles.answer, stale)} data-testid="answer">
          {answer ? <RichText text={answer} /> : running && 'Calculating…'}
        </p>
        {fault && <SlotStatus label="Calculating" slot={{ ...fault, retry }} />}
      </Card>
      <div className={classes('stack', styles.figures)}>{props.children}</div>
      <Card className={styles.reading}>
        <div className={classes(styles.findings, stale)} data-testid="findings">
          {reading.map((text, index) => (
            <RichText key={index} as="p" text={text} />
          ))}
        </div>
        <details className="muted small">
          <summary>How this is calculated</summary>
          <p data-testid="basis">
            <RichText text={props.basis} />
          </p>
          <RichText text={props.assumptions} />
        </details>
        {props.question && (
          <Prediction {...props.question} outcome={!running && props.question.outcome} />
        )}
        <div className={classes(styles.onward, 'screen-only')}>
          {next && (
            <ButtonLink href={hrefOf('learn', next.route)} onClick={() => scrollTo(0, 0)}>
              Next: {next.label}
            </ButtonLink>
          )}
          <Button variant="link" onClick={() => openInDesigner(design)}>
            Open this layup in the designer
          </Button>
        </div>
      </Card>
    </div>
  );
}
