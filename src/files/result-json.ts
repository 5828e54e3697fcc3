/** The working itself. The rest of a `detail` arranges cards and charts, and is free to change. */
const WORKING_KEYS = new Set(['governs', 'advice', 'groups', 'tables', 'notes', 'missing']);

function offered(key: string, value: unknown): unknown {
  if (key === 'display') return undefined;
  if (key !== 'detail' || typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).filter(([name]) => WORKING_KEYS.has(name)));
}

/** Results as JSON, without what only the views need. On one line unless indented. */
export function resultJson(results: object, indent?: number): string {
  return JSON.stringify(results, offered, indent);
}
