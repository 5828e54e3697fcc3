import { checkBackupSize, readBackup, writeBackup } from '../../files/backup';
import type { DatedDesign } from '../../files/storage/records';
import { counted } from '../../model/format';
import type { Grade } from '../../model/grade';
import { LIMITS } from '../../model/limits';
import type { Notice } from '../notices';
import { useUserGrades } from '../user-grades';
import { storageChanged } from './storage';
import { addDesign, storedDesigns } from './stored-designs';
import { byId, idBeside } from './stored-grades';

/** All designs and grades, with those that full storage has refused. */
export function backupText(): string {
  return writeBackup({ designs: storedDesigns(), grades: useUserGrades.getState().grades });
}

function mergeDesigns(designs: readonly DatedDesign[]): number {
  const present = new Set(storedDesigns().map(({ design }) => JSON.stringify(design)));
  const missing = designs.filter(({ design }) => !present.has(JSON.stringify(design)));
  for (const dated of missing) addDesign({ ...dated, edited: true });
  storageChanged();
  return missing.length;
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

/** Adds what is missing, replaces nothing, and says what it did. */
export async function restoreBackup(file: Blob): Promise<Notice> {
  checkBackupSize(file.size);
  const backup = readBackup(new Uint8Array(await file.arrayBuffer()));
  const designs = mergeDesigns(backup.designs);
  const grades = mergeGrades(backup.grades);
  const warnings = [...backup.warnings, ...grades.warnings];
  const more = warnings.length > 3 ? [`There are ${warnings.length - 3} more such notes.`] : [];
  const done =
    designs + grades.added > 0
      ? `Restored ${counted(designs, 'design')} and ${counted(grades.added, 'grade')}. Nothing was replaced.`
      : 'The backup holds nothing new.';
  return {
    tone: warnings.length > 0 ? 'warning' : 'info',
    text: [done, ...warnings.slice(0, 3), ...more].join(' '),
  };
}
