import { useRef, type ReactNode } from 'react';
import { titleOf } from '../../state/title';
import { useDesign } from '../../state/design';
import { retryResults } from '../../state/results';
import { useUnits } from '../../state/settings';
import { Bullets } from '../controls/lists';
import { Callout } from '../controls/Callout';
import { classes } from '../controls/classes';
import { Dialog } from '../controls/Dialog';
import { plainText, RichText } from '../controls/RichText';
import { SlotStatus } from '../controls/SlotStatus';
import { TableMenu } from '../export/TableMenu';
import { headlineOf, missingOf, nameOf, remarksOf } from '../working/steps';
import { StepValue } from '../working/StepValue';
import { VALUE_HEADER, valueRows } from '../working/table-rows';
import { Working } from '../working/Working';
import { verdictOf } from './CardParts';
import styles from './dialog.module.css';
import { useResultSlots } from '../../state/results';
import { type ResultKey } from '../../core/contracts/standard';
import { CARDS } from '../../registry/standards';
import { MethodSetting } from './MethodSetting';
import { MissingInputs } from './MissingInputs';

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className={styles.part} data-section={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

interface Props {
  readonly method: ResultKey;
  /** The id of the step to open at. */
  readonly step?: string;
  readonly onClose: () => void;
}

/** All of one method: its settings, tables, values with their working, and notes. */
export function MethodDialog({ method, step, onClose }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const units = useUnits();
  const design = useDesign();
  const slot = useResultSlots()[method];
  const { title, about } = CARDS[method];
  const { value: result } = slot;
  const { groups = [], tables = [], notes = [] } = result?.detail ?? {};
  const detail = result?.status === 'ok' ? result.detail : undefined;
  const headline = headlineOf(detail);
  const missing = missingOf(result);
  const settings = CARDS[method].settings ?? [];
  const remarks = result?.detail ? remarksOf(result.detail) : [];
  const unsettled = slot.state !== 'done';

  const contents = [
    ...(missing.length > 0 ? ['Missing inputs'] : []),
    ...(settings.length > 0 ? ['Settings'] : []),
    ...[...tables, ...groups].map((section) => section.title),
    ...(remarks.length > 0 ? ['Notes'] : []),
  ];
  const jumpTo = (index: number): void => {
    const section = body.current?.querySelectorAll<HTMLElement>('[data-section]')[index];
    section?.scrollIntoView({ block: 'start' });
    section?.querySelector<HTMLElement>('button, input, select, a')?.focus({ preventScroll: true });
  };
  const save = groups.length > 0 && (
    <TableMenu
      label="Save values"
      name={`${titleOf(design)} - ${plainText(title)}`}
      rows={() => [VALUE_HEADER, ...valueRows(groups, units)]}
      disabled={unsettled}
    />
  );

  return (
    <Dialog title={title} onClose={onClose} actions={save} wide={groups.length > 0}>
      <div className={styles.layout}>
        {groups.length > 0 && (
          <nav aria-label="Contents" className={styles.contents}>
            {contents.map((section, index) => (
              <button key={index} type="button" onClick={() => jumpTo(index)}>
                <RichText text={section} />
              </button>
            ))}
          </nav>
        )}
        <div ref={body} className={styles.parts}>
          <div className={classes(styles.part, unsettled && 'stale')}>
            {headline && (
              <p className={styles.headline}>
                <span>
                  <RichText text={nameOf(headline)} />
                </span>{' '}
                <strong>
                  <StepValue step={headline} />
                </strong>
              </p>
            )}
            {detail && (
              <p>
                <RichText text={verdictOf(detail)} />
              </p>
            )}
            <p className="muted">
              <RichText text={about} />
            </p>
            {result?.status === 'not-applicable' && <Callout>{result.reason}</Callout>}
            {notes
              .filter((note) => note.level === 'warning')
              .map(({ text }) => (
                <Callout key={text} tone="warning">
                  {text}
                </Callout>
              ))}
          </div>
          {(slot.state === 'error' || !result) && (
            <SlotStatus label={title} slot={{ ...slot, retry: retryResults }} />
          )}
          {missing.length > 0 && (
            <Part title="Missing inputs">
              <MissingInputs missing={missing} />
            </Part>
          )}
          {settings.length > 0 && (
            <Part title="Settings">
              <div className={styles.settings}>
                {settings.map((field) => (
                  <MethodSetting key={field.path} field={field} />
                ))}
              </div>
            </Part>
          )}
          <div className={classes(styles.parts, unsettled && 'stale')} aria-busy={unsettled}>
            {groups.length > 0 && (
              <Working groups={groups} tables={tables} startAt={step} stale={unsettled} />
            )}
            {remarks.length > 0 && (
              <Part title="Notes">
                <Bullets className={styles.list} texts={remarks} />
              </Part>
            )}
          </div>
        </div>
      </div>
    </Dialog>
  );
}
