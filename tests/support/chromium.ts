import type { LaunchOptions } from '@playwright/test';
import { findChromium } from '../../scripts/chromium.js';

/** A Chromium that has a test camera, and can reach nothing but this machine. */
export const CHROMIUM: LaunchOptions = {
  executablePath: await findChromium(),
  args: [
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    '--disable-background-networking',
    '--disable-quic',
    '--use-fake-device-for-media-stream',
  ],
};
