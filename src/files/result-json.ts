import { mapValues } from '../core/lists';
import { warningCodes, type Note } from '../core/working/note';

/** The working itself. The rest of a `detail` arranges cards and charts, and is free to change. */
const WORKING_KEYS = new Set(['governs', 'advice', 'groups', 'tables', 'notes', 'missing']);

function offered(key: string, value: unknown): unknown {
  if (key === 'display') return undefined;
  if (key !== 'detail' || typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).filter(([name]) => WORKING_KEYS.has(name)));
}

interface Result {
  readonly status?: string;
  readonly detail?: { readonly notes?: readonly Note[] };
}

function withWarnings(result: Result): object {
  const warnings = warningCodes(result.detail?.notes ?? []);
  return result.status === undefined ? result : { ...result, warnings };
}

/** Results as JSON, without what only the views need. On one line unless indented. */
export function resultJson(results: object, indent?: number): string {
  return JSON.stringify(mapValues(results, withWarnings), offered, indent);
}
