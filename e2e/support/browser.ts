import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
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

/** A Chromium from node_modules, with the libraries and fonts that a bare Linux lacks. */
async function packagedBrowser(): Promise<LaunchOptions> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Run "npx playwright install chromium" or set E2E_BROWSER.');
  }
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const archive = '../../node_modules/@sparticuz/chromium/bin/al2023.tar.br';
  const libraries = join(await inflate(fileURLToPath(new URL(archive, import.meta.url))), 'lib');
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
