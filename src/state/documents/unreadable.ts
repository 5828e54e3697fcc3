import type { UnreadableRecord } from './storage';
import { readDesigns } from './stored-designs';
import { readGrades } from './stored-grades';
import { readSettings } from './stored-settings';

/** Damaged, or from a newer version. They stay in storage until the user deletes them. */
export function unreadableRecords(): UnreadableRecord[] {
  return [readDesigns, readGrades, readSettings].flatMap((read) => read().unreadable);
}
