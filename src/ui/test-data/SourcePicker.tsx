import type { ClipboardEvent, ReactNode } from 'react';
import { attempt } from '../../state/notices';
import { testKind, type KindId } from '../../test-data/kinds';
import { loadTemplate, startImport } from '../../state/test-data';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { useFilePicker } from '../controls/use-file-picker';
import { saveTable, TABLE_FORMATS } from '../export/table';
import styles from './test-data.module.css';

export const TABLE_ENDINGS = '.csv,.tsv,.tab,.txt,.dat,.xlsx,.xlsm,.xls,.ods';

const NO_EXAMPLE = 'The example is not available.';

export async function tryTemplate(kind: KindId): Promise<void> {
  const [{ rows, settings }, { writeCsv }] = await Promise.all([
    loadTemplate(kind),
    import('../../files/table-writer'),
  ]);
  startImport(kind, 'Example', new Blob([writeCsv(rows)]), settings);
}

async function saveTemplate(kind: KindId, format: 'csv' | 'xlsx'): Promise<void> {
  await saveTable((await loadTemplate(kind)).rows, `${kind}-template`, format);
}

export function SourcePicker({ kind }: { readonly kind: KindId }): ReactNode {
  const start = (file: File): void => startImport(kind, file.name, file);
  const [pickFile, fileInput] = useFilePicker('open-table', start, TABLE_ENDINGS);
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text/plain');
    event.preventDefault();
    if (text.trim()) startImport(kind, 'Pasted cells', new Blob([text]));
  };
  const formats = TABLE_FORMATS.map((format) => ({
    label: `As ${format.toUpperCase()}`,
    onSelect: () => attempt(NO_EXAMPLE, () => saveTemplate(kind, format)),
  }));
  return (
    <>
      <p>{testKind(kind).needs}</p>
      <div className={styles.sources}>
        <div className={styles.dropZone}>
          <Button variant="primary" onClick={pickFile}>
            Choose a file
          </Button>
          <span className="muted">or drop it here: CSV, TSV, XLSX, XLS or ODS</span>
          {fileInput}
        </div>
        <textarea
          className={styles.paste}
          aria-label="Paste cells from a spreadsheet"
          placeholder="Or copy cells in your spreadsheet, with their headings, and paste them here"
          value=""
          onPaste={paste}
          // Some phone keyboards insert the clipboard as if it were typed.
          onChange={({ target: { value } }) => {
            if (value.trim().includes('\n')) startImport(kind, 'Pasted cells', new Blob([value]));
          }}
        />
      </div>
      <div className="row">
        <span className="muted">No table yet?</span>
        <Button onClick={() => attempt(NO_EXAMPLE, () => tryTemplate(kind))}>
          Try with made-up data
        </Button>
        <Menu label="Download the template" items={formats} />
      </div>
    </>
  );
}
