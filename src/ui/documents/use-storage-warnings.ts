import { useEffect } from 'react';
import { getDesign } from '../../state/design';
import { useOpenKey } from '../../state/documents';
import { unreadableRecords } from '../../state/documents/all-records';
import { useStorage } from '../../state/documents/storage';
import { dismiss, notify } from '../../state/notices';
import { downloadBackup, rescueDesign } from './downloads';

export const UNREADABLE_NOTICE = 'unreadable';

const DOWNLOAD_DESIGN = { label: 'Download', run: () => rescueDesign(getDesign()) };
const DOWNLOAD_ALL = { label: 'Download all', run: downloadBackup };

/** A banner for as long as work is not being stored, and a notice of records that cannot be read. */
export function useStorageWarnings(showMyDesigns: () => void): void {
  const openKey = useOpenKey();
  const blocked = useStorage((storage) => storage.blocked);
  const refused = useStorage(({ unsavedKeys }) => unsavedKeys.length > 0);
  const othersRefused = useStorage(({ unsavedKeys }) =>
    unsavedKeys.some((key) => key !== openKey && key !== 'value/units'),
  );

  useEffect(() => {
    if (!blocked && !refused) return undefined;
    const cause = blocked
      ? 'This browser blocks storage, so your work is not saved.'
      : 'Browser storage is full or blocked, so your latest work is not saved.';
    notify({
      id: 'storage',
      tone: 'warning',
      lasting: true,
      text: `${cause} Download it before you close this tab.`,
      action: othersRefused ? DOWNLOAD_ALL : DOWNLOAD_DESIGN,
    });
    return () => dismiss('storage');
  }, [blocked, refused, othersRefused]);

  useEffect(() => {
    const { length } = unreadableRecords();
    if (length === 0) return;
    const records = length === 1 ? 'A saved record is' : `${length} saved records are`;
    notify({
      id: UNREADABLE_NOTICE,
      tone: 'warning',
      text: `${records} damaged or from a newer version, and could not be read. Nothing was deleted.`,
      action: { label: 'Show', run: showMyDesigns },
    });
  }, [showMyDesigns]);
}
