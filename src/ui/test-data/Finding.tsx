import { useState, type ReactNode } from 'react';
import type { MethodResult } from '../../core/working/types';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { RichText } from '../controls/RichText';
import { HeadlineValue, ValueRows, verdictOf } from '../results/CardParts';
import { headlineOf, stepsById } from '../working/steps';
import { Working } from '../working/Working';
import styles from './test-data.module.css';

interface Props {
  readonly title?: string;
  readonly result: MethodResult;
}

/** A result of the tests: its headline, its main values, and their working on request. */
export function Finding({ result, ...props }: Props): ReactNode {
  const [working, setWorking] = useState<{ readonly at?: string }>();
  const detail = result.status === 'ok' ? result.detail : undefined;
  const headline = headlineOf(detail);
  const title =
    props.title ??
    (typeof headline?.value === 'string' ? headline.label : headline ? 'Result' : 'No result yet');
  const open = (at?: string): void => setWorking({ at });
  return (
    <section className={styles.finding} data-testid="finding">
      <div className="apart">
        <RichText as="h3" className="muted" text={title} />
        {detail && (
          <Button variant="link" className="small" onClick={() => open()}>
            Show working
          </Button>
        )}
      </div>
      {result.status !== 'ok' && <Callout tone="warning">{result.reason}</Callout>}
      {detail && headline && (
        <>
          <HeadlineValue step={headline} onOpen={open} />
          <ValueRows steps={stepsById(detail, detail.summary)} onOpen={open} />
          <RichText as="p" className="muted" text={verdictOf(detail)} />
          {detail.notes.map(({ level, text }) => (
            <Callout key={text} tone={level}>
              {text}
            </Callout>
          ))}
        </>
      )}
      {detail && working && (
        <Dialog wide title={title} onClose={() => setWorking(undefined)}>
          <Working groups={detail.groups} tables={detail.tables} startAt={working.at} />
        </Dialog>
      )}
    </section>
  );
}
