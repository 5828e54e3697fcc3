import { checkBackupSize, readBackup, type BackedUpDesign } from '../../files/backup';
import type { JsonObject } from '../../core/validation/json-value';
import { isEqual } from '../../core/equal';
import { counted } from '../../core/format';
import type { Grade } from '../../core/grade';
import { LIMITS } from '../../core/limits';
import { notify, type Notice } from '../notices';
import { useUserGrades } from '../user-grades';
import { browserStore, storageChanged } from './storage';
import { addDesign, offerDesign, storedDesigns } from './stored-designs';
import { byId, idBeside } from './stored-grades';
import { storedValues, storeValue, valueTitle } from './stored-value';

/** Characters that a restore leaves free, so that the next edits are still saved: some 20 designs. */
const ROOM_TO_WORK = 250_000;
/** Far more than the app stores. */
const MAX_VALUES = 100;

/** The latest first, for as long as there is room. */
function mergeDesigns(designs: readonly BackedUpDesign[]): { added: number; leftOut: number } {
  const present = new Set(storedDesigns().map(({ design }) => JSON.stringify(design)));
  const missing = designs
    .filter(({ design }) => !present.has(JSON.stringify(design)))
    .sort((a, b) => b.saved - a.saved);
  const added = browserStore.holdingBack(ROOM_TO_WORK, () =>
    missing.filter((dated) => offerDesign({ ...dated, edited: true }, dated.key)),
  ).length;
  // With no storage at all, a backup is the only way to work: its designs then wait in memory.
  const inMemory = browserStore.blocked;
  if (inMemory) for (const dated of missing) addDesign({ ...dated, edited: true });
  storageChanged();
  return inMemory
    ? { added: missing.length, leftOut: 0 }
    : { added, leftOut: missing.length - added };
}

/** A grade whose id is taken by other values comes back beside them, under a new id. */
function mergeGrades(grades: readonly Grade[]): { added: number; warnings: string[] } {
  const before = useUserGrades.getState().grades;
  const library = byId(before);
  const warnings: string[] = [];
  for (const grade of grades) {
    const id = idBeside(library, grade, 'backup');
    if (library.has(id)) continue;
    if (library.size >= LIMITS.maxGrades) {
      warnings.push(`${id} was left out: the library holds at most ${LIMITS.maxGrades} grades.`);
      continue;
    }
    if (id !== grade.id) warnings.push(`Your ${grade.id} differs, so the backup's is now ${id}.`);
    library.set(id, { ...grade, id });
  }
  useUserGrades.setState({ grades: [...library.values()] });
  return { added: library.size - before.length, warnings };
}

const listed = (names: readonly string[]): string =>
  new Intl.ListFormat('en').format(names.slice(0, 8).map(valueTitle));

function replaceValues(names: readonly string[], values: JsonObject): void {
  const before = storedValues();
  const take = (source: JsonObject) => names.forEach((name) => storeValue(name, source[name]));
  take(values);
  const action = { label: 'Undo', run: () => take(before) };
  notify({ tone: 'info', text: `Taken from the backup: ${listed(names)}.`, action });
}

/** Stores the values that are missing, and names those that the user has set otherwise. */
function mergeValues(values: JsonObject): { added: string[]; differing: string[] } {
  const own = storedValues();
  const names = Object.keys(values)
    .filter((name) => /^[a-z][a-z\d]{0,39}$/i.test(name))
    .slice(0, MAX_VALUES);
  const added = names.filter((name) => !Object.hasOwn(own, name));
  for (const name of added) storeValue(name, values[name]);
  const differing = names.filter(
    (name) => !added.includes(name) && !isEqual(own[name], values[name]),
  );
  return { added, differing };
}

/** Adds what is missing, replaces nothing, and says what it did. */
export async function restoreBackup(file: Blob): Promise<Notice> {
  checkBackupSize(file.size);
  const backup = readBackup(new Uint8Array(await file.arrayBuffer()));
  const unsavedBefore = new Set(browserStore.unsavedKeys);
  // Designs last: they are what fills the storage.
  const grades = mergeGrades(backup.grades);
  const { added, differing } = mergeValues(backup.values);
  const designs = mergeDesigns(backup.designs);
  const unsaved = browserStore.unsavedKeys.filter((key) => !unsavedBefore.has(key)).length;
  const warnings = [...backup.warnings, ...grades.warnings];
  const count = designs.added + designs.leftOut + grades.added + added.length + differing.length;
  const also = added.length > 0 ? `, and your ${listed(added)}` : '';
  const sentences = [
    count > 0
      ? `Restored ${counted(designs.added, 'design')} and ${counted(grades.added, 'grade')}${also}. Nothing was replaced.`
      : 'The backup holds nothing new.',
    designs.leftOut > 0 &&
      `Browser storage had no room for ${counted(designs.leftOut, 'more design')}, so keep the backup file.`,
    unsaved > 0 &&
      `The browser could not store ${counted(unsaved, 'restored item')}, which only this tab holds.`,
    differing.length > 0 &&
      `Kept as you have them, though the backup differs: ${listed(differing)}.`,
    ...warnings.slice(0, 3),
    warnings.length > 3 && `There are ${warnings.length - 3} more such notes.`,
  ];
  return {
    tone: warnings.length + designs.leftOut + unsaved + differing.length > 0 ? 'warning' : 'info',
    text: sentences.filter(Boolean).join(' '),
    ...(differing.length > 0 && {
      action: { label: 'Use the backup’s', run: () => replaceValues(differing, backup.values) },
    }),
  };
}
