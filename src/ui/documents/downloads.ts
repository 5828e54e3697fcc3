import { create } from 'zustand';
import { backupText, unreadableRecords } from '../../state/documents/all-records';
import { titleOf } from '../../state/title';
import { DESIGN_EXTENSION } from '../../files/design-file/format';
import { writeDesignFile } from '../../files/design-file/write';
import type { Design } from '../../core/design';
import { storedDesigns } from '../../state/documents/stored-designs';
import { notify } from '../../state/notices';
import { pricedPlantStock } from '../../state/plant/priced-stock';
import { download } from '../export/download';

export function downloadJson(text: string, fileName: string): void {
  download(new Blob([text], { type: 'application/json' }), fileName);
}

export function downloadDesign(design: Design): void {
  downloadJson(writeDesignFile(design), titleOf(design) + DESIGN_EXTENSION);
}

/** The app's example prices are nobody's secret. */
function hasOwnPrices({ optimize }: Design): boolean {
  return optimize?.stock.some(({ examplePrice }) => !examplePrice) ?? false;
}

/** The design for which the user is being asked whether its prices go into the file. */
export const useDesignToSave = create<{ readonly design?: Design }>(() => ({}));

export function saveAsFile(design: Design): void {
  if (hasOwnPrices(design)) useDesignToSave.setState({ design });
  else downloadDesign(design);
}

/** A rescue from failed storage leaves nothing out and asks nothing, so it says what it holds. */
export function rescueDesign(design: Design): void {
  downloadDesign(design);
  if (hasOwnPrices(design)) mentionPrices('file');
}

function mentionPrices(what: string): void {
  const text = `The ${what} holds your prices. To send someone a design without them, use Share.`;
  notify({ tone: 'info', text });
}

export function reportNotLoaded(): void {
  const text = 'A part of the app could not be loaded. Check the connection, then reload the page.';
  notify({ tone: 'error', text });
}

/** In the first load: it must work when storage has failed and the rest cannot be fetched. */
export function downloadBackup(): void {
  const day = new Date().toLocaleDateString('sv');
  downloadJson(backupText(), `Glulam Layup backup ${day}.json`);
  if (pricedPlantStock().length > 0 || storedDesigns().some(({ design }) => hasOwnPrices(design)))
    mentionPrices('backup');
  if (unreadableRecords().length === 0) return;
  notify({
    tone: 'warning',
    text: 'The backup leaves out what could not be read. Download that under File, My designs.',
  });
}
