import type { BrowserContext } from '@playwright/test';

/** The "Slow 4G" preset of Chrome's developer tools, in milliseconds and bytes a second. */
const SLOW_4G = {
  offline: false,
  latency: 562.5,
  downloadThroughput: 180_000,
  uploadThroughput: 84_375,
};
const CPU_SLOWDOWN = 4;

/** Waits for an element to be on the screen, and then perhaps presses another. */
export interface Step {
  shows: string;
  thenPress?: string;
}

export interface Visit {
  /** From the start of the navigation. */
  elapsedMs: number;
  /** Every script that was asked for by then, finished or not. */
  scriptPaths: string[];
}

/** Opens a page on a slow phone, and times it from inside. */
export async function visit(context: BrowserContext, url: string, steps: Step[]): Promise<Visit> {
  const page = await context.newPage();
  const devTools = await context.newCDPSession(page);
  await devTools.send('Network.enable');
  await devTools.send('Network.emulateNetworkConditions', SLOW_4G);
  await devTools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });

  const paths = new Set<string>();
  page.on('request', (request) => paths.add(new URL(request.url()).pathname));
  await page.addInitScript(stopwatch(steps));
  const stopped = page.waitForEvent('console', {
    predicate: (message) => message.text().startsWith('elapsed '),
    timeout: 120_000,
  });
  await page.goto(url, { waitUntil: 'commit' });

  const elapsedMs = Number((await stopped).text().split(' ')[1]);
  const scriptPaths = [...paths].filter((path) => path.endsWith('.js'));
  await page.close();
  return { elapsedMs, scriptPaths };
}

/** A step is over once the frame that shows it has been drawn. */
function stopwatch(steps: Step[]): string {
  return `(async () => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
    const change = () => new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(document, { childList: true, subtree: true });
    });
    for (const { shows, thenPress } of ${JSON.stringify(steps)}) {
      while (!document.querySelector(shows)) await change();
      do await frame(); while (!document.querySelector(shows)?.offsetHeight);
      await new Promise((resolve) => setTimeout(resolve));
      if (thenPress) document.querySelector(thenPress).click();
    }
    console.log('elapsed ' + performance.now());
  })()`;
}
