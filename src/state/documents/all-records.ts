import { writeBackup } from '../../files/backup';
import { useUserGrades } from '../user-grades';
import type { UnreadableRecord } from './storage';
import { readDesigns, storedDesigns } from './stored-designs';
import { readGrades } from './stored-grades';
import { storedValues, unreadableValues } from './stored-value';

/** Damaged, or from a newer version. They stay in storage until the user deletes them. */
export function unreadableRecords(): UnreadableRecord[] {
  return [...readDesigns().unreadable, ...readGrades().unreadable, ...unreadableValues()];
}

/** All designs, grades and stored values, with those that full storage has refused. */
export function backupText(): string {
  const { grades } = useUserGrades.getState();
  return writeBackup({ designs: storedDesigns(), grades, values: storedValues() });
}
