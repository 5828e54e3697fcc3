import { readGradeRecord, writeRecord } from '../../files/storage/records';
import type { Grade } from '../../model/grade';
import { useUserGrades } from '../user-grades';
import { recordReader, setAside, shelf, storageChanged, warnIfUnreadable } from './storage';

// One record a grade, so that two tabs adding grades never write over each other.
const PREFIX = 'grade/';

export const readGrades = recordReader(PREFIX, readGradeRecord);

/** The library as the shelf has it; a change from this is an edit to store. */
let loaded: readonly Grade[] | undefined;

export function loadGrades(): void {
  const records = readGrades().readable.toSorted((a, b) =>
    b.key.localeCompare(a.key, 'en', { numeric: true }),
  );
  // A record that was set aside, and has become readable, yields to the one under its own key.
  const grades = [...new Map(records.map(({ value }) => [value.id, value])).values()].toReversed();
  const before = useUserGrades.getState().grades;
  if (grades.length === before.length && grades.every((grade) => before.includes(grade))) return;
  loaded = grades;
  useUserGrades.setState({ grades });
  loaded = undefined;
}

function storeChanges(grades: readonly Grade[], before: readonly Grade[]): void {
  const { readable, unreadable } = readGrades();
  const ids = new Set(grades.map(({ id }) => id));
  const removed = new Set(before.map(({ id }) => id).filter((id) => !ids.has(id)));
  for (const { key, value } of readable) if (removed.has(value.id)) shelf.remove(key);
  for (const grade of grades.filter((candidate) => !before.includes(candidate))) {
    const key = PREFIX + grade.id;
    unreadable.filter((record) => record.key === key).forEach(setAside);
    const text = writeRecord({ grade });
    shelf.set(key, text);
    warnIfUnreadable(text, readGradeRecord);
  }
  storageChanged();
}

export function resumeAndStoreGrades(): void {
  loadGrades();
  useUserGrades.subscribe(({ grades }, before) => {
    if (grades !== loaded) storeChanges(grades, before.grades);
  });
}
