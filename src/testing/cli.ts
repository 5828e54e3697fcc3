import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { run } from '../cli/run';

export const folder = mkdtempSync(join(tmpdir(), 'glulam-layup-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file that lasts until the test file ends, and gives its path. */
export function scratchFile(name: string, content: string | Uint8Array) {
  const path = join(folder, name);
  writeFileSync(path, content);
  return path;
}

/** Runs a command line, and gives its exit code and the lines that it printed. */
export async function command(...args: string[]) {
  const [out, err]: string[][] = [[], []];
  vi.spyOn(console, 'log').mockImplementation((line) => out.push(line));
  vi.spyOn(console, 'error').mockImplementation((line) => err.push(line));
  const code = await run(args);
  vi.restoreAllMocks();
  return { code, out, err };
}
