import * as z from 'zod';
import { CASE_ROLES, worksFor } from '../../../src/domain/accounts/roles';
import { idSchema, latitudeSchema, longitudeSchema } from '../../../src/domain/actions/schemas';
import { ownCase, visibleCase } from '../../../src/domain/cases/find-case';
import { STATUSES } from '../../../src/domain/cases/status';
import { MY_REPORTS, type MyReport, type PublicCase } from '../../../src/domain/cases/view-types';
import { viewFor } from '../../../src/domain/cases/views';
import { AREA_GRID, OVERFLOW_AREA } from '../../../src/domain/feeds/areas';
import type { FeedDoc } from '../../../src/domain/feeds/feed-doc';
import { areaFeed, INBOX_FEED } from '../../../src/domain/feeds/feed-names';
import { distanceMeters, type Position } from '../../../src/domain/geo/position';
import { standingTo } from '../../../src/domain/people/limits';
import { recordKey } from '../../../src/domain/records/records';
import { Refused } from '../../../src/domain/refusals/refusal';
import { inboxId, type InboxDoc } from '../../store/feed-storage';
import type { Store } from '../../store/store';
import { requireActor, SIGNED_IN, type Api } from '../api';
import type { Services } from '../services';
import { asIssue, asReport, issueParams, issueSchema, reportSchema } from './rest-views';
import { decimal } from './submission';

const MAX_RADIUS_METERS = 200_000;

const tags = ['issues'];

const statusList = z
  .union([z.string(), z.array(z.string())])
  .optional()
  .transform((given) =>
    String(given ?? '')
      .toUpperCase()
      .split(/[\s,]+/)
      .filter(Boolean),
  )
  .pipe(z.array(z.enum(STATUSES)))
  .describe('Statuses, with commas between');

const nearbyQuery = z.object({
  latitude: decimal(latitudeSchema),
  longitude: decimal(longitudeSchema),
  radius: decimal(z.number().min(0).max(MAX_RADIUS_METERS)).default(1_000).describe('In metres'),
  status_exclude: statusList,
  category_id: z.string().optional(),
  limit: decimal(z.int().min(1).max(10_000)).default(1_000),
});

const reportsQuery = z.object({
  page: decimal(z.int().min(1)).default(1),
  limit: decimal(z.int().min(1).max(1_000)).default(20),
  status: statusList,
});

export function addReadingRoutes(api: Api, { store, read }: Services): void {
  api.get(
    '/api/issues/nearby',
    {
      schema: {
        tags,
        summary: 'Public issues around a point, open or recently finished, nearest first',
        querystring: nearbyQuery,
        response: { 200: issueSchema.extend({ distance_meters: z.number() }).array() },
      },
    },
    async ({ query }) => {
      const centre = { lat: query.latitude, lon: query.longitude };
      return (await publicCasesAround(store, centre, query.radius))
        .filter(({ status }) => !query.status_exclude.includes(status))
        .filter(({ categoryId }) => categoryId === (query.category_id ?? categoryId))
        .map((kase) => ({ kase, meters: distanceMeters(centre, kase.position) }))
        .filter(({ meters }) => meters <= query.radius)
        .sort((a, b) => a.meters - b.meters)
        .slice(0, query.limit)
        .map(({ kase, meters }) => ({ ...asIssue(kase), distance_meters: meters }));
    },
  );

  api.get(
    '/api/issues/:id',
    {
      schema: {
        tags,
        summary: 'One issue, however old. Its staff also get the totals of votes',
        params: issueParams,
        response: {
          200: issueSchema.extend({ likes: z.int().optional(), dislikes: z.int().optional() }),
        },
      },
    },
    async ({ params, actor }) => {
      const { kase, viewer } = await read((records) => {
        const { kase } = visibleCase(records, params.id, actor);
        return { kase, viewer: actor && standingTo(records, actor, kase) };
      });
      const issue = asIssue(viewFor(kase, viewer));
      if (!viewer || !worksFor(viewer, kase.organisationId)) return issue;
      return { ...issue, likes: kase.likes, dislikes: kase.dislikes };
    },
  );

  api.get(
    '/api/issues/:id/record',
    {
      schema: {
        ...SIGNED_IN,
        tags,
        summary: "A case as its organisation's feed holds it, however old (its staff)",
        params: issueParams,
      },
    },
    (request) => {
      const staff = requireActor(request, CASE_ROLES);
      return read((records) => ownCase(records, request.params.id, staff));
    },
  );

  api.get(
    '/api/user/:user_id/reports',
    {
      schema: {
        ...SIGNED_IN,
        tags,
        summary: "The caller's reports, newest first. `Link` and `X-Total-Count` tell of more",
        params: z.object({ user_id: idSchema.describe("`me`, or the caller's own id") }),
        querystring: reportsQuery,
        response: { 200: reportSchema.array() },
      },
    },
    async (request, reply) => {
      const { id } = requireActor(request);
      if (![id, 'me'].includes(request.params.user_id)) throw new Refused('feed_forbidden');

      const { page, limit, status } = request.query;
      const reports = (await reportsBy(store, id)).filter(
        (report) => status.length === 0 || status.includes(report.status),
      );

      reply.header('x-total-count', reports.length);
      if (reports.length > page * limit) {
        const next = `page=${page + 1}&limit=${limit}&status=${status.join(',')}`;
        reply.header('link', `</api/user/me/reports?${next}>; rel="next"`);
      }
      return reports.slice((page - 1) * limit, page * limit).map(asReport);
    },
  );
}

async function publicCasesAround(
  store: Store,
  centre: Position,
  radiusMeters: number,
): Promise<PublicCase[]> {
  const areas = [...AREA_GRID.cellsAround(centre, radiusMeters), OVERFLOW_AREA];
  const wanted = new Set(areas.map(areaFeed));
  const feeds = (await store.list()).filter((name) => wanted.has(name));

  const docs = await Promise.all(
    feeds.map(async (name) => (await store.open(name)).range<FeedDoc<PublicCase>>({ prefix: '' })),
  );
  return docs.flat().map(({ data }) => data);
}

async function reportsBy(store: Store, accountId: string): Promise<MyReport[]> {
  const inbox = await store.open(INBOX_FEED);
  const prefix = inboxId(accountId, recordKey(MY_REPORTS, ''));
  const docs = await inbox.range<InboxDoc<MyReport>>({ prefix });
  return docs
    .flatMap(({ data, isWithdrawn }) => (isWithdrawn ? [] : data))
    .sort((a, b) => b.createdAt - a.createdAt);
}
