import { test as base, type Browser } from '@playwright/test';
import type { Position } from '../../src/domain/geo/position';
import { openLink } from './link';
import { newServer, type Server } from './server-process';

export { expect } from '@playwright/test';

export const PHONE = { width: 390, height: 844 };
export const DESK = { width: 1280, height: 800 };

export interface VisitorOptions {
  viewport?: { width: number; height: number };
  /** Where the GPS says they are. Without it, location is denied. */
  position?: Position;
  accuracyMeters?: number;
  colorScheme?: 'light' | 'dark';
  locale?: string;
}

async function newVisitor(browser: Browser, server: Server, options: VisitorOptions) {
  const { viewport = PHONE, position, accuracyMeters = 4, colorScheme, locale } = options;
  const link = await openLink();
  const context = await browser.newContext({
    baseURL: server.url,
    proxy: link.proxy,
    viewport,
    colorScheme,
    locale,
    permissions: position ? ['camera', 'geolocation'] : ['camera'],
  });
  const page = await context.newPage();
  const pageErrors: Error[] = [];
  page.on('pageerror', (error) => pageErrors.push(error));

  const moveTo = ({ lat, lon }: Position, accuracy = accuracyMeters) =>
    context.setGeolocation({ latitude: lat, longitude: lon, accuracy });
  if (position) await moveTo(position);

  return {
    context,
    page,
    pageErrors,
    moveTo,
    tap: link.tap,

    /** Resolves once the service worker holds the whole app and serves this page. */
    installed: () => page.waitForFunction(() => navigator.serviceWorker.controller !== null),

    async goOffline() {
      link.cut();
      await context.setOffline(true);
    },
    async goOnline() {
      link.mend();
      await context.setOffline(false);
    },
    async close() {
      await context.close();
      link.close();
    },
  };
}

export type Visitor = Awaited<ReturnType<typeof newVisitor>>;

export const test = base.extend<{
  /** An empty town that has not been started. Add to `server.env` before starting it. */
  server: Server;
  /** A person with a browser of their own. An uncaught error on their page fails the test. */
  visit: (options?: VisitorOptions) => Promise<Visitor>;
}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from here.
  server: async ({}, use) => {
    const server = await newServer();
    await use(server);
    await server.remove();
  },

  visit: async ({ browser, server }, use) => {
    const visitors: Visitor[] = [];
    await use(async (options = {}) => {
      visitors.push(await newVisitor(browser, server, options));
      return visitors.at(-1)!;
    });

    for (const visitor of visitors) await visitor.close();
    base.expect(visitors.flatMap(({ pageErrors }) => pageErrors)).toEqual([]);
  },
});
