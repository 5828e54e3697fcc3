import { useEffect, type ReactNode } from 'react';
import { formatNumber } from '../../core/format';
import { GRADE_KINDS } from '../../test-data/kinds';
import { testKind, type KindId } from '../../test-data/kinds';
import { hrefOf } from '../../state/route';
import {
  closeImport,
  startImport,
  useImportSession,
  usePreview,
  type Source,
} from '../../state/test-data';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { RichText } from '../controls/RichText';
import { SlotStatus } from '../controls/SlotStatus';
import { ColumnsStage } from './ColumnsStage';
import { ResultStages } from './ResultStages';
import { SourcePicker } from './SourcePicker';
import { focusOnArrival, Stage, StagesAhead } from './Stage';
import { ReadingOptions, TablePreview } from './TablePreview';
import styles from './test-data.module.css';
import { useLayout } from './use-layout';

const FIRST_STAGE = 'Your table';

/** A file dropped anywhere on the page is a table here, not a design. */
export function useTableDrop(kind: KindId): void {
  useEffect(() => {
    const drop = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      if (!file || file.name.endsWith('.json')) return;
      event.preventDefault();
      event.stopPropagation();
      startImport(kind, file.name, file);
    };
    addEventListener('drop', drop, { capture: true });
    return () => removeEventListener('drop', drop, { capture: true });
  }, [kind]);
}

function OpenTable({
  kind,
  source,
}: {
  readonly kind: KindId;
  readonly source: Source;
}): ReactNode {
  const session = useImportSession(kind);
  const slot = usePreview(source);
  const preview = slot.state === 'done' ? slot.value : undefined;
  const layout = useLayout(kind, preview);
  const another = (
    <Button variant="link" onClick={() => closeImport(kind)}>
      Use another table
    </Button>
  );
  return (
    <>
      <Stage number={1} title={FIRST_STAGE} actions={another}>
        <p ref={focusOnArrival} tabIndex={-1} className={styles.arrival}>
          <strong>{source.name}</strong>
          {preview && (
            <span className="muted">
              {preview.sheets.length > 1 && `, sheet ${preview.sheets[preview.sheet]}`}:{' '}
              {formatNumber(preview.rowCount, 0)} rows of data
            </span>
          )}
        </p>
        <SlotStatus label="Reading the table" slot={slot} />
        {preview?.madeUp && (
          <Callout tone="warning">
            These data are made up. Use nothing from them in a real design.
          </Callout>
        )}
        {preview && !session.confirmed && <TablePreview preview={preview} />}
        {slot.value && !session.confirmed && (
          <ReadingOptions kind={kind} source={source} preview={slot.value} />
        )}
      </Stage>
      {preview && <ColumnsStage kind={kind} preview={preview} layout={layout} />}
      {preview && session.confirmed ? (
        <ResultStages kind={kind} source={source} preview={preview} layout={layout} />
      ) : (
        <StagesAhead from={preview ? 3 : 2} toGrade={kind in GRADE_KINDS} />
      )}
    </>
  );
}

export function ImportPage({ kind }: { readonly kind: KindId }): ReactNode {
  const { source } = useImportSession(kind);
  const { title, purpose } = testKind(kind);
  useTableDrop(kind);
  return (
    <div className="stack">
      <div className={styles.intro}>
        <h2>
          <a href={hrefOf('grades', 'import')}>Test data</a> <span aria-hidden="true">/</span>{' '}
          {title}
        </h2>
        <RichText as="p" className="muted" text={purpose} />
      </div>
      {source ? (
        <OpenTable key={source.id} kind={kind} source={source} />
      ) : (
        <>
          <Stage number={1} title={FIRST_STAGE}>
            <SourcePicker kind={kind} />
          </Stage>
          <StagesAhead from={2} toGrade={kind in GRADE_KINDS} />
        </>
      )}
    </div>
  );
}
