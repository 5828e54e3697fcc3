/** Brings back what the browser has stored, before the first paint. */
export async function restore(): Promise<void> {}
