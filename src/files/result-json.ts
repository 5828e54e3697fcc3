/** Results as JSON, without the data that only charts need. On one line unless indented. */
export function resultJson(results: object, indent?: number): string {
  return JSON.stringify(
    results,
    (key, value: unknown) => (key === 'display' ? undefined : value),
    indent,
  );
}
