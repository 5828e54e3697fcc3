import { readSettingsRecord, writeRecord } from '../../files/storage/records';
import { DEFAULT_SETTINGS, useSettings, type Settings } from '../settings';
import { recordReader, setAside, shelf, storageChanged } from './storage';

const KEY = 'settings';

export const readSettings = recordReader(KEY, readSettingsRecord);

const storedSettings = () => readSettings().readable.find(({ key }) => key === KEY)?.value ?? {};

/** A setting that is missing or makes no sense takes its default. */
function resumedSettings(): Settings {
  const { units } = storedSettings();
  return { ...DEFAULT_SETTINGS, ...((units === 'SI' || units === 'US') && { units }) };
}

export function resumeAndStoreSettings(): void {
  useSettings.setState(resumedSettings());
  useSettings.subscribe((settings) => {
    readSettings()
      .unreadable.filter(({ key }) => key === KEY)
      .forEach(setAside);
    shelf.set(KEY, writeRecord({ settings: { ...storedSettings(), ...settings } }));
    storageChanged();
  });
}
