import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** macOS and Windows install browsers outside PATH. */
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function installedBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [chromium.executablePath(), ...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

/** The package unpacks these by itself only on AWS. */
function unpackLibraries(): string {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const folder = join(root, '.cache/chromium');
  if (!existsSync(join(folder, 'lib'))) {
    const archive = readFileSync(join(root, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-xf', '-', '-C', folder], { input: brotliDecompressSync(archive) });
  }
  return join(folder, 'lib');
}

/** A Chromium from node_modules, with the libraries and fonts that a bare Linux lacks. */
async function packagedBrowser(): Promise<LaunchOptions> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Run "npx playwright install chromium" or set E2E_BROWSER.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const libraries = unpackLibraries();
  const fonts = existsSync('/etc/fonts') ? '/etc/fonts' : join(tmpdir(), 'fonts');
  const env = { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: fonts };
  return { executablePath, env };
}

/**
 * The path in E2E_BROWSER, Playwright's own Chromium, an installed one, or the packaged one.
 * E2E_BROWSER=packaged picks the last.
 */
export async function launchOptions(): Promise<LaunchOptions> {
  const executablePath = process.env.E2E_BROWSER ?? installedBrowser() ?? 'packaged';
  const browser = executablePath === 'packaged' ? await packagedBrowser() : { executablePath };
  return { ...browser, args: ['--disable-gpu', '--disable-quic'] };
}
