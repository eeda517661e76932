import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { offsetBy } from '../../src/domain/geo/position';
import { sampleContent } from './alert-samples';
import { expect, test as base, type Visitor, type VisitorOptions } from './fixtures';
import { osmFile } from './map-files';
import { recordRequests } from './request-record';
import { button } from './resident-steps';
import { CENTRE, squareZone } from './samples';
import { listenTo } from './senses';
import type { Server } from './server-process';
import { startTileServer } from './tile-server';

export const cardOf = (page: Page) => page.getByRole('alertdialog');
export const bannerOf = (page: Page) => page.getByRole('region', { name: 'New alert' });
export const listed = (page: Page, group: string) =>
  page.getByRole('region', { name: group, exact: true }).getByRole('link');

export async function acknowledge(page: Page) {
  await button(cardOf(page), 'I understand').click();
  await expect(cardOf(page)).toBeHidden();
}

/** Around the centre, 1,800 m by 1,400 m. School Lane is a short way, 700 m to the north. */
async function importStreets(server: Server) {
  const corners = [
    [-900, -60],
    [900, -20],
    [-30, 700],
    [30, 700],
    [0, -700],
    [0, -40],
  ].map(([east, north]) => offsetBy(CENTRE, east!, north!));
  const path = join(server.env.DATA_DIR, 'streets.osm.pbf');
  const file = osmFile({
    nodes: corners.map(({ lat, lon }, index) => [index + 1, lat, lon]),
    ways: [
      [1, [1, 2], { highway: 'primary', name: 'High Street' }],
      [2, [3, 4], { highway: 'residential', name: 'School Lane' }],
      [3, [5, 6], { highway: 'residential', name: 'Mill Road' }],
    ],
  });
  await writeFile(path, file);
  expect(await server.command('import', 'osm', path)).toMatchObject({ status: 0 });
}

async function openTown(server: Server, visit: (options: VisitorOptions) => Promise<Visitor>) {
  await server.start();
  await importStreets(server);
  await server.operator.act('zones.import', { zones: [squareZone('Centre')] });
  const operator = await server.signIn('operator');
  const sentIds = async () =>
    (await operator.feed('operations', 'alert-message')).map(({ alert }) => alert.id);

  return {
    operator,

    /** A severe fire, 400 m across, around the centre. Resolves with its id. */
    async send(more = {}): Promise<string> {
      const before = await sentIds();
      await operator.act('alert.send', sampleContent(more));
      return (await sentIds()).find((id) => !before.includes(id));
    },

    /** Someone who is listened to and recorded, and has yet to open the app. */
    async person(options: VisitorOptions = {}) {
      const visitor = await visit(options);
      const requests = recordRequests(visitor);
      return {
        ...visitor,
        ...(await listenTo(visitor)),
        requests,

        /** Resolves once the app is saved, listens for alerts, and has nothing more to fetch. */
        async open(path = '/alerts') {
          await visitor.page.goto(path);
          await visitor.installed();
          await requests.through(/\/sync\/events/, /\/sync\/live\//);
          await requests.through(/\/media\/basemap\//);
          await requests.through(/\/AlertOverlay-.*js/);
        },

        /** On the Alerts tab. A phone without a recent fix is alarmed wherever it is. */
        async takeFix() {
          await button(visitor.page, 'Add a place').click();
          await button(visitor.page, 'Where I am').click();
          await expect(visitor.page.getByText(/The pin is (near|set)/)).toBeVisible();
          await button(visitor.page, 'Close').click();
        },
      };
    },
  };
}

export type Town = Awaited<ReturnType<typeof openTown>>;
export type Person = Awaited<ReturnType<Town['person']>>;

export const test = base.extend<{
  tiles: Awaited<ReturnType<typeof startTileServer>>['provider'];
  town: Town;
}>({
  tiles: [
    async ({ server }, use) => {
      const { provider, url, http } = await startTileServer();
      Object.assign(server.env, { TILE_URL: url });
      await use(provider);
      http.close().closeAllConnections();
    },
    { auto: true },
  ],
  town: async ({ server, visit }, use) => use(await openTown(server, visit)),
});
