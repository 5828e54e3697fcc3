import { titleOf } from '../../catalog/matching';
import { DESIGN_EXTENSION } from '../../files/design-file/format';
import { writeDesignFile } from '../../files/design-file/write';
import type { Design } from '../../model/design';
import { backupText } from '../../state/documents/backup';
import { unreadableRecords } from '../../state/documents/unreadable';
import { notify } from '../../state/notices';
import { download } from '../export/download';

export function downloadJson(text: string, fileName: string): void {
  download(new Blob([text], { type: 'application/json' }), fileName);
}

export function downloadDesign(design: Design): void {
  downloadJson(writeDesignFile(design), titleOf(design) + DESIGN_EXTENSION);
}

export function reportNotLoaded(): void {
  const text = 'A part of the app could not be loaded. Check the connection, then reload the page.';
  notify({ tone: 'error', text });
}

/** In the first load: it must work when storage has failed and the rest cannot be fetched. */
export function downloadBackup(): void {
  const day = new Date().toLocaleDateString('sv');
  downloadJson(backupText(), `Glulam Layup backup ${day}.json`);
  if (unreadableRecords().length === 0) return;
  notify({
    tone: 'warning',
    text: 'The backup leaves out what could not be read. Download that under File, My designs.',
  });
}
