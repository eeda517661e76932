import * as z from 'zod';
import { areaBounds, AREAS, type AreaSummary } from '../../../src/domain/feeds/areas';
import { areaFeed } from '../../../src/domain/feeds/feed-names';
import type { AppSettings } from '../../../src/domain/town/app-settings';
import { CATEGORIES, inOrder } from '../../../src/domain/town/category';
import { ORGANISATION_KINDS, ORGANISATIONS } from '../../../src/domain/town/town';
import type { Api } from '../api';
import type { Services } from '../services';

const tags = ['town'];

const appSettingsSchema = z.object({
  isDemo: z.boolean(),
  tiles: z.object({ url: z.string(), attribution: z.string() }).nullable(),
  openId: z.object({ name: z.string() }).nullable(),
  sendsEmail: z.boolean(),
});

const categorySchema = z.object({
  id: z.string(),
  name: z.string(),
  hint: z.string(),
  evidence: z.enum(['standard', 'strict']),
  module: z.string(),
  visibility: z.enum(['public', 'private']),
  duplicate_radius_meters: z.number(),
  allows_anonymous: z.boolean(),
});

const areaSchema = z.object({
  id: z.string(),
  name: z.string(),
  feed: z.string(),
  bounds: z.array(z.number()).describe('West, south, east, north'),
  caseCount: z.int(),
});

export function addTownRoutes(api: Api, { read, settings, store }: Services): void {
  api.get(
    '/api/app',
    { schema: { tags, summary: 'How the app is set up', response: { 200: appSettingsSchema } } },
    (): AppSettings => ({
      isDemo: settings.isDemo,
      tiles: settings.tiles,
      openId: settings.openId && { name: settings.openId.name },
      sendsEmail: settings.smtp !== null,
    }),
  );

  api.get(
    '/api/categories',
    {
      schema: { tags, summary: 'What can be reported', response: { 200: categorySchema.array() } },
    },
    async () => {
      const categories = await read((records) => inOrder(records.list(CATEGORIES)));
      return categories.map((category) => ({
        ...category,
        duplicate_radius_meters: category.duplicateRadiusMeters,
        allows_anonymous: category.allowsAnonymous ?? false,
      }));
    },
  );

  api.get(
    '/api/organisations',
    {
      schema: {
        tags,
        summary: 'Who handles cases',
        response: {
          200: z
            .object({
              id: z.string(),
              name: z.string(),
              kind: z.enum(ORGANISATION_KINDS).optional(),
            })
            .array(),
        },
      },
    },
    () => read((records) => [...records.list(ORGANISATIONS)]),
  );

  api.get(
    '/api/areas',
    {
      schema: { tags, summary: 'The feeds of public cases', response: { 200: areaSchema.array() } },
    },
    async () => {
      const areas = await read((records) => records.list(AREAS));
      return Promise.all(
        areas.map(async ({ id, name }): Promise<AreaSummary> => {
          const feed = areaFeed(id);
          const info = await (await store.find(feed))?.info();
          return { id, name, feed, bounds: areaBounds(id), caseCount: info?.docCount ?? 0 };
        }),
      );
    },
  );
}
