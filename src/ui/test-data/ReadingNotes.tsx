import type { ReactNode } from 'react';
import { changeImport, useImportSession, type Refusal } from '../../state/test-data';
import type { KindId } from '../../test-data/kinds';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Segmented } from '../controls/Segmented';

const MARKS = { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' };

interface Props {
  readonly kind: KindId;
  readonly refused?: Refusal;
  readonly notes: readonly string[];
}

/** Why a table was refused or how it was read, with the choices that put it right. */
export function ReadingNotes({ kind, refused, notes }: Props): ReactNode {
  const { decimal, overruled } = useImportSession(kind);
  const marksMatter =
    decimal !== undefined ||
    refused?.asksDecimalMark ||
    notes.some((note) => note.includes('decimal mark'));
  return (
    <>
      {refused && (
        <Callout tone="error">
          <span>{refused.problem}</span>
          {overruled && (
            <Button variant="link" onClick={() => changeImport(kind, { overruled: undefined })}>
              Undo my choice of rows
            </Button>
          )}
        </Callout>
      )}
      {notes.map((note) => (
        <Callout key={note}>
          <span>{note}</span>
        </Callout>
      ))}
      {marksMatter && (
        <div className="row">
          <span>The file’s decimal mark</span>
          <Segmented
            label="Decimal mark"
            options={MARKS}
            value={decimal}
            onChange={(mark) => changeImport(kind, { decimal: mark })}
          />
        </div>
      )}
    </>
  );
}
