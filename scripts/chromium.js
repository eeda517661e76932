import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, runAside } from './steps.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ON_A_MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

function onPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
}

/** `CHROMIUM_PATH`, else the system's, else the one that Playwright has downloaded. */
export async function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const { chromium } = await import('@playwright/test');
  return [...NAMES.flatMap(onPath), ON_A_MAC, chromium.executablePath()].find(existsSync);
}

/** Takes Debian's package where that needs no password, and Playwright's download elsewhere. */
export async function installChromium() {
  if (await findChromium()) return;
  console.error('Installing Chromium...');

  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    const options = {
      stdio: ['ignore', 2, 2],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    };
    spawnSync('apt-get', ['update'], options);
    spawnSync('apt-get', ['install', '-y', 'chromium', 'fonts-liberation'], options);
    if (await findChromium()) return;
  }
  runAside(process.execPath, [
    join(ROOT, 'node_modules/@playwright/test/cli.js'),
    'install',
    'chromium',
  ]);
}
