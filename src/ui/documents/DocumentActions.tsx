import { lazy, Suspense, useCallback, useState, type ReactNode } from 'react';
import { getDesign } from '../../state/design';
import { openFreshDesign } from '../../state/documents/open-design';
import { announce, notify } from '../../state/notices';
import { navigate } from '../../state/route';
import { Button } from '../controls/Button';
import { Menu, type MenuItem } from '../controls/Menu';
import { useFilePicker } from '../controls/use-file-picker';
import { downloadBackup, reportNotLoaded, saveAsFile, useDesignToSave } from './downloads';
import { useFileDrop } from './use-file-drop';
import { useStorageWarnings } from './use-storage-warnings';

type DialogComponent = (props: { readonly onClose: () => void }) => ReactNode;

/** The header has no error boundary to fall back on, so a dialog that fails to load shows nothing. */
function onDemand(load: () => Promise<DialogComponent>) {
  const failed = (): DialogComponent => {
    reportNotLoaded();
    return () => null;
  };
  return lazy(async () => ({ default: await load().catch(failed) }));
}

const DIALOGS = {
  designs: onDemand(async () => (await import('./MyDesignsDialog')).MyDesignsDialog),
  share: onDemand(async () => (await import('./ShareDialog')).ShareDialog),
};

const SaveDialog = onDemand(async () => (await import('./SaveDialog')).SaveDialog);

const JSON_FILES = '.json,application/json';

const opening = () => import('../../state/documents/opening');
const openFile = (file: File) => opening().then((it) => it.openFile(file), reportNotLoaded);
const restoreFile = (file: File) => opening().then((it) => it.restoreFile(file), reportNotLoaded);

function openDropped([file, ...others]: readonly File[]): void {
  if (others.length > 0)
    notify({ tone: 'error', text: 'Drop one file at a time. None was opened.' });
  else if (file) void openFile(file);
}

function startNewDesign(): void {
  openFreshDesign();
  navigate('design');
  announce('Started a new design.');
}

/** The File menu and Share. */
export function DocumentActions(): ReactNode {
  const [shown, setShown] = useState<keyof typeof DIALOGS>();
  const [pickDesign, designInput] = useFilePicker('open-design', openFile, JSON_FILES);
  const [pickBackup, backupInput] = useFilePicker('restore-backup', restoreFile, JSON_FILES);
  const showMyDesigns = useCallback(() => setShown('designs'), []);
  useStorageWarnings(showMyDesigns);
  useFileDrop(openDropped);
  const items: MenuItem[] = [
    { label: 'New design', onSelect: startNewDesign },
    { label: 'My designs…', onSelect: showMyDesigns },
    { label: 'Open a file…', onSelect: pickDesign, separated: true },
    { label: 'Save as a file', onSelect: () => saveAsFile(getDesign()) },
    { label: 'Back up all designs and grades', onSelect: downloadBackup, separated: true },
    { label: 'Restore a backup…', onSelect: pickBackup },
  ];
  const saving = useDesignToSave(({ design }) => design !== undefined);
  const Shown = shown && DIALOGS[shown];
  return (
    <>
      <Menu label="File" items={items} />
      <Button onClick={() => setShown('share')}>Share</Button>
      {designInput}
      {backupInput}
      <Suspense>{Shown && <Shown onClose={() => setShown(undefined)} />}</Suspense>
      <Suspense>
        {saving && <SaveDialog onClose={() => useDesignToSave.setState({}, true)} />}
      </Suspense>
    </>
  );
}
