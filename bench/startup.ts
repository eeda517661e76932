/**
 * A first visit to the demo town, until Nearby lists cases and Report has opened, beside an empty
 * page of stock Ionic React from the same kind of server. Then warm starts, with and without cases.
 */
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, expect, type Browser, type BrowserContext } from '@playwright/test';
import { readEnvironment } from '../functions/cli/environment';
import { CHROMIUM } from '../tests/support/chromium';
import { buildBaseline } from './startup/build-baseline';
import { withTowns, WARM_CASE_COUNT, type Addresses } from './startup/towns';
import { visit, type Step, type Visit } from './startup/visit';
import { median, report } from './support/report';

const ROUNDS = 7;
const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

const REPORT_TAB = 'nav a[href="/report"]';
const CATEGORY: Step = { shows: 'main li > button' };
const WITH_CASES = [{ shows: '[aria-label="Cases nearby"] li', thenPress: REPORT_TAB }, CATEGORY];
const WITHOUT_CASES = [{ shows: 'main h2', thenPress: REPORT_TAB }, CATEGORY];
const EMPTY_PAGE = [{ shows: 'ion-title' }];

const appDir = readEnvironment(process.env).APP_DIR;
const baselineDir = await mkdtemp(join(tmpdir(), 'hereabouts-baseline-'));
const browser = await chromium.launch(CHROMIUM);
try {
  await buildBaseline(baselineDir);
  await withTowns(appDir, baselineDir, (addresses) => measure(browser, addresses));
} finally {
  await browser.close();
  await rm(baselineDir, { recursive: true });
}

async function measure(browser: Browser, addresses: Addresses): Promise<void> {
  const [ours, baseline] = await inTurns(
    'First visit, ours and the baseline',
    () => firstVisit(browser, addresses.demo, WITH_CASES),
    () => firstVisit(browser, addresses.baseline, EMPTY_PAGE),
  );

  const full = await installed(browser, addresses.full, WARM_CASE_COUNT);
  const empty = await installed(browser, addresses.empty, 0);
  const [warm, warmEmpty] = await inTurns(
    `Warm start, with ${WARM_CASE_COUNT} cases and with none`,
    () => visit(full, addresses.full, WITH_CASES),
    () => visit(empty, addresses.empty, WITHOUT_CASES),
  );

  report({
    name: 'startup',
    ours: medianMs(ours),
    baseline: medianMs(baseline),
    unit: 'ms',
    gzippedScriptBytes: await mostScriptBytes(appDir, ours),
    baselineGzippedScriptBytes: await mostScriptBytes(baselineDir, baseline),
    warmMs: medianMs(warm),
    warmEmptyMs: medianMs(warmEmpty),
    warmRatio: medianMs(warm) / medianMs(warmEmpty),
  });
}

/** Alternates, so that whatever else the machine is doing slows both alike. */
async function inTurns(
  title: string,
  first: () => Promise<Visit>,
  second: () => Promise<Visit>,
): Promise<[Visit[], Visit[]]> {
  const visits: [Visit[], Visit[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    visits[0].push(await first());
    visits[1].push(await second());
  }
  const times = visits.map((each) => each.map(({ elapsedMs }) => Math.round(elapsedMs)).join(' '));
  console.log(`${title} (ms): ${times.join(' | ')}`);
  return visits;
}

async function firstVisit(browser: Browser, url: string, steps: Step[]): Promise<Visit> {
  const context = await browser.newContext(PHONE);
  try {
    return await visit(context, url, steps);
  } finally {
    await context.close();
  }
}

/** A phone that has the app, and all of the town's cases stored. */
async function installed(
  browser: Browser,
  url: string,
  caseCount: number,
): Promise<BrowserContext> {
  const context = await browser.newContext(PHONE);
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  if (caseCount > 0) await page.getByText(`${caseCount.toLocaleString('en')} cases`).waitFor();
  await page.waitForFunction('navigator.serviceWorker.controller');

  const isStoring = () =>
    page.evaluate(async () => {
      const { held = [] } = await navigator.locks.query();
      return held.some(({ name }) => name?.includes('/feed/'));
    });
  await expect.poll(isStoring, { timeout: 120_000 }).toBe(false);
  await page.close();
  return context;
}

function medianMs(visits: readonly Visit[]): number {
  return median(visits.map(({ elapsedMs }) => elapsedMs));
}

async function mostScriptBytes(folder: string, visits: readonly Visit[]): Promise<number> {
  const sizeOf = async (path: string) => gzipSync(await readFile(join(folder, path))).length;
  const sums = visits.map(async ({ scriptPaths }) =>
    (await Promise.all(scriptPaths.map(sizeOf))).reduce((sum, size) => sum + size, 0),
  );
  return Math.max(...(await Promise.all(sums)));
}
