/** The read-only side of the CouchDB replication protocol, and nothing else of CouchDB's API. */
import type { FastifyRequest } from 'fastify';
import * as z from 'zod';
import {
  INBOX_FEED,
  isPublicFeed,
  LIVE_FEED,
  mayReadFeed,
} from '../../../src/domain/feeds/feed-names';
import type { ChangesReply } from '../../../src/domain/feeds/sync-protocol';
import { Refused } from '../../../src/domain/refusals/refusal';
import { requireActor, type Api } from '../../modules/api';
import type { FeedChanged } from '../../modules/nudges';
import type { Services } from '../../modules/services';
import { BEGINNING } from '../../store/store';
import { EMPTY_FEED, personalFeed, sharedFeed, type FeedView } from './feed-view';
import { shareReplies } from './shared-replies';

const MAX_PAGE = 2_000;
const LONG_POLL_MS = 25_000;

const tags = ['sync'];
const params = z.object({ feed: z.string() });
const flag = z.stringbool().default(false);

const changesQuery = z.object({
  since: z.string().max(2_000).default(BEGINNING),
  limit: z.coerce.number().int().min(1).default(MAX_PAGE),
  include_docs: flag,
  feed: z.enum(['normal', 'longpoll']).default('normal'),
  filter: z.never('feeds are not filtered').optional(),
});

type FeedRequest = FastifyRequest & { params: { feed: string } };

export function addFeedRoutes(api: Api, { store, nudges, now }: Services): void {
  const longPolls = new Set<FeedChanged>();
  const share = shareReplies();
  api.addHook('preClose', async () => nudges.send([...longPolls]));

  async function open(request: FeedRequest): Promise<FeedView> {
    const { feed } = request.params;
    requireReader(request);

    const database = await store.find(feed);
    if (!database) return EMPTY_FEED;
    return feed === INBOX_FEED
      ? personalFeed(database, requireActor(request).id)
      : sharedFeed(database);
  }

  async function changes(
    request: FeedRequest,
    query: z.infer<typeof changesQuery>,
  ): Promise<ChangesReply> {
    const view = await open(request);
    const since = query.since === 'now' ? (await view.info()).lastSeq : query.since;
    const limit = Math.min(query.limit, MAX_PAGE);

    let page = await view.changes(since, limit);
    if (query.feed === 'longpoll' && page.results.length === 0) {
      // A long poll waits for a nudge, and never on the database.
      const { feed } = request.params;
      const accountId = feed === INBOX_FEED ? request.actor?.id : undefined;
      const poll = { feed, accountId };
      longPolls.add(poll);
      await nudges.next(poll, LONG_POLL_MS);
      longPolls.delete(poll);
      page = await (await open(request)).changes(since, limit);
    }

    const results = query.include_docs ? page.results : page.results.map(({ doc, ...row }) => row);
    return { ...page, results, serverTime: now() };
  }

  api.get('/sync', { schema: { hide: true } }, () => ({ couchdb: 'Welcome' }));

  api.get('/sync/:feed', { schema: { tags, params, summary: 'About a feed' } }, async (request) => {
    const { docCount, lastSeq } = await (await open(request)).info();
    return { db_name: request.params.feed, doc_count: docCount, update_seq: lastSeq };
  });

  api.route({
    method: ['GET', 'POST'],
    url: '/sync/:feed/_changes',
    schema: { tags, params, querystring: changesQuery, summary: 'What has changed in a feed' },
    handler(request, reply) {
      const { query } = request;
      const read = (): Promise<ChangesReply> => changes(request, query);
      const isShared = request.params.feed === LIVE_FEED && query.feed === 'normal';
      return isShared ? share(reply, JSON.stringify(query), read) : read();
    },
  });

  api.post(
    '/sync/:feed/_bulk_get',
    {
      schema: {
        tags,
        params,
        summary: 'The current revisions of some documents',
        body: z.object({
          docs: z.array(z.object({ id: z.string().min(1).max(300) })).max(MAX_PAGE),
        }),
      },
    },
    async (request) => {
      const ids = request.body.docs.map(({ id }) => id);
      const found = await (await open(request)).revisions(ids);
      const missing = (id: string): object => ({ error: { id, error: 'not_found' } });
      return {
        results: ids.map((id, at) => ({ id, docs: [found[at] ? { ok: found[at] } : missing(id)] })),
      };
    },
  );

  api.get(
    '/sync/:feed/_all_docs',
    {
      schema: {
        tags,
        params,
        querystring: z.object({ include_docs: flag }),
        summary: 'A whole feed',
      },
    },
    async (request) => {
      const docs = await (await open(request)).all();
      const rows = docs.map((doc) => ({
        id: doc._id,
        key: doc._id,
        value: { rev: doc._rev },
        ...(request.query.include_docs && { doc }),
      }));
      return { total_rows: rows.length, offset: 0, rows };
    },
  );

  // Whatever else is asked of a database, a replicator's checkpoints included.
  for (const url of ['/sync/:feed/*', '/sync/:feed']) {
    api.route({
      method: url.endsWith('*') ? ['GET', 'POST', 'PUT', 'DELETE'] : ['POST', 'PUT', 'DELETE'],
      url,
      schema: { hide: true, params },
      handler(request) {
        requireReader(request);
        throw new Refused(request.method === 'GET' ? 'not_found' : 'feed_read_only');
      },
    });
  }
}

function requireReader(request: FeedRequest): void {
  const { feed } = request.params;
  if (isPublicFeed(feed)) return;
  if (!mayReadFeed(requireActor(request), feed)) throw new Refused('feed_forbidden');
}
