import type { ReactNode } from 'react';
import type { Detail, MethodResult, Step } from '../../core/working/types';
import { Callout } from '../controls/Callout';
import { classes } from '../controls/classes';
import { Bullets } from '../controls/lists';
import { RichText } from '../controls/RichText';
import { ValueRows, verdictOf } from '../results/CardParts';
import { missingOf, remarksOf } from '../working/steps';
import { type ResultKey } from '../../core/contracts/standard';
import { isSimulation, CARDS } from '../../registry/standards';
import { MissingInputs } from '../results/MissingInputs';
import { StepLine } from '../working/StepLine';
import { hasWorking, indexSteps, mainSteps, stepsById } from '../working/steps';
import { StepWorking } from '../working/StepWorking';
import { TableSection } from '../working/TableSection';
import styles from './report.module.css';

/** How much working the report holds. `main`: that behind the cards' values. */
export type WorkingLevel = 'none' | 'main' | 'all';

interface Props {
  readonly method: ResultKey;
  readonly result: MethodResult;
  readonly detail: Detail;
  readonly level: WorkingLevel;
  /** The report's first chapter holds its main values and warnings already. */
  readonly summarized?: boolean;
  /** After the main values: a chart. */
  readonly children?: ReactNode;
}

function Steps({ method, detail, level }: Omit<Props, 'result'>): ReactNode {
  const main = level === 'main' && CARDS[method].role !== 'comparison' && mainSteps(detail);
  const isWorked = (step: Step): boolean => level === 'all' || (main && main.has(step.id));
  // A simulation keeps its confidence limits and scatter in steps, not in tables.
  const isListed = (step: Step): boolean =>
    isWorked(step) || (level === 'main' && isSimulation(method));
  return detail.groups.map(
    (group, index) =>
      group.steps.some(isListed) && (
        <section key={index}>
          <RichText as="h3" text={group.title} />
          <ul className={classes('bare-list', styles.steps)}>
            {group.steps.filter(isListed).map((step) => (
              <li key={step.id} data-step={step.id}>
                <StepLine step={step} />
                {isWorked(step) && hasWorking(step) && <StepWorking step={step} compact />}
              </li>
            ))}
          </ul>
        </section>
      ),
  );
}

/** One method in the report, drawn from its Detail alone. */
export function MethodSection(props: Props): ReactNode {
  const { method, result, detail, level, children } = props;
  const repeats = props.summarized && result.status === 'ok';
  // The first table holds the values. The others are working, unless they show how a class is earned.
  const tables = level === 'none' && !detail.ladder ? detail.tables.slice(0, 1) : detail.tables;
  const steps = indexSteps(detail.groups);
  const missing = missingOf(result);
  const warnings = repeats ? [] : detail.notes.filter((note) => note.level === 'warning');
  const remarks = remarksOf(detail);
  return (
    <>
      {repeats ? null : result.status === 'ok' ? (
        <div className={styles.findings}>
          <ValueRows
            steps={stepsById(detail, [...new Set([detail.headline, ...detail.summary])])}
          />
          <RichText as="p" text={verdictOf(detail)} />
        </div>
      ) : (
        <Callout>{result.reason}</Callout>
      )}
      {warnings.map(({ text }) => (
        <Callout key={text} tone="warning">
          {text}
        </Callout>
      ))}
      {children}
      {tables.map((table) => (
        <TableSection key={table.id} table={table} steps={steps} />
      ))}
      <Steps method={method} detail={detail} level={level} />
      {missing.length > 0 && (
        <section>
          <h3>Missing inputs</h3>
          <MissingInputs missing={missing} />
        </section>
      )}
      {remarks.length > 0 && (
        <section>
          <h3>Notes and limits</h3>
          <Bullets className={styles.notes} texts={remarks} />
        </section>
      )}
    </>
  );
}
