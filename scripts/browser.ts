import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
];

async function obtain() {
  // This one comes from the npm registry, so it is there wherever the install worked.
  if (process.platform === 'linux' && process.arch === 'x64') {
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  spawnSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
  return chromium.executablePath();
}

/** The same engine without the windows. It opens a page in half the time. */
export const SHELL_NAMES = ['chromium-headless-shell', 'chrome-headless-shell'];

export const programOnPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** The browser in CHROME_PATH, or an installed one, or else one that is fetched. */
export async function findBrowser(preferred = []) {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names no file: ${chosen}`);
  const onPath = [...preferred, ...NAMES].flatMap((name) => programOnPath(name) ?? []);
  return (
    chosen ||
    [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path)) ||
    obtain()
  );
}
