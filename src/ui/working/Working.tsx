import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Step, StepGroup, ValueTable } from '../../core/working/types';
import { Button } from '../controls/Button';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Icon } from '../controls/Icon';
import { Progress } from '../controls/Progress';
import { RichText } from '../controls/RichText';
import { StepLine } from './StepLine';
import { hasWorking, indexSteps, nameOf } from './steps';
import { TableSection } from './TableSection';
import styles from './working.module.css';

const StepWorking = lazy(async () => ({ default: (await import('./StepWorking')).StepWorking }));

/** With more steps than this, as many zones give, a long group is listed only on request. */
const MANY_STEPS = 400;
const LONG_GROUP = 30;

interface Props {
  /** A Detail can be spread in: `<Working {...detail} />`. */
  readonly groups: readonly StepGroup[];
  readonly tables?: readonly ValueTable[];
  /** The id of the step that starts open and in view. */
  readonly startAt?: string;
  /** The values belong to earlier inputs, so they cannot be saved. */
  readonly stale?: boolean;
}

interface Visit {
  readonly id: string;
  /** The step whose input led here. */
  readonly from?: Step;
}

/** Every value at a glance. Each opens its working, and each input the step behind it. */
export function Working({ groups, tables = [], startAt, stale }: Props): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [visit, setVisit] = useState<Visit | undefined>(startAt ? { id: startAt } : undefined);
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set(startAt ? [startAt] : []));
  // Steps that were asked for. Their groups stay listed after they are closed.
  const [wanted, setWanted] = useState(open);
  const steps = indexSteps(groups);

  const setOpened = (ids: readonly string[], opened: boolean): void =>
    setOpen(new Set(opened ? [...open, ...ids] : [...open].filter((id) => !ids.includes(id))));
  const goTo = (id: string, from?: Step): void => {
    setOpened([id], true);
    setWanted(new Set([...wanted, id]));
    setVisit({ id, from });
  };
  useEffect(() => {
    // A frame later, when a dialog around this has opened and taken the focus.
    const frame = requestAnimationFrame(() => {
      const row = visit && root.current?.querySelector(`[data-step="${CSS.escape(visit.id)}"]`);
      row?.scrollIntoView({ block: 'start' });
      row?.querySelector('button')?.focus({ preventScroll: true });
    });
    return () => cancelAnimationFrame(frame);
  }, [visit]);

  const row = (step: Step): ReactNode => {
    const isOpen = open.has(step.id);
    const from = visit?.id === step.id ? visit.from : undefined;
    return (
      <li key={step.id} className={styles.step} data-step={step.id}>
        <button
          type="button"
          className={styles.toggle}
          aria-expanded={isOpen}
          onClick={() => setOpened([step.id], !isOpen)}
        >
          <Icon name="chevron" />
          <StepLine step={step} />
        </button>
        {isOpen && (
          <div className={styles.opened}>
            {hasWorking(step) ? (
              <ErrorBoundary part="The working">
                <Suspense fallback={<Progress label="Loading the working" />}>
                  <StepWorking step={step} onOpen={(id) => goTo(id, step)} />
                </Suspense>
              </ErrorBoundary>
            ) : (
              <RichText as="p" className="muted" text={`No arithmetic. Source: ${step.clause}.`} />
            )}
            {from && (
              <Button variant="link" icon="undo" onClick={() => goTo(from.id)}>
                <RichText as="span" text={`Back to: ${nameOf(from)}`} />
              </Button>
            )}
          </div>
        )}
      </li>
    );
  };

  return (
    <div ref={root} className={styles.sections}>
      {tables.map((table) => (
        <TableSection key={table.id} table={table} steps={steps} onOpen={goTo} stale={stale} />
      ))}
      {groups.map((group, index) => {
        const ids = group.steps.map((step) => step.id);
        const allOpen = ids.every((id) => open.has(id));
        const folded =
          steps.size > MANY_STEPS && ids.length > LONG_GROUP && !ids.some((id) => wanted.has(id));
        const unfold = (): void => setWanted(new Set([...wanted, ...ids]));
        return (
          <section key={index} data-section={group.title}>
            <div className={styles.sectionHead}>
              <RichText as="h3" text={group.title} />
              <Button
                variant="link"
                className="small"
                onClick={folded ? unfold : () => setOpened(ids, !allOpen)}
              >
                {folded ? `Show ${ids.length} values` : allOpen ? 'Close all' : 'Open all'}
              </Button>
            </div>
            {!folded && <ul className="bare-list">{group.steps.map(row)}</ul>}
          </section>
        );
      })}
    </div>
  );
}
