/**
 * Looks and changes that pass through routes which know nothing of the audit log. Each is entered
 * once its route has succeeded and before its reply is sent, so a failure sends an error instead.
 */
import type { FastifyRequest } from 'fastify';
import type { Actor, Role } from '../../../src/domain/accounts/roles';
import { entryId } from '../../../src/domain/actions/derived-id';
import type { LookKind } from '../../../src/domain/audit/entry';
import type { Case } from '../../../src/domain/cases/case';
import { followMerges, namedCase } from '../../../src/domain/cases/find-case';
import { BEGINNING } from '../../store/store';
import type { Api } from '../api';
import type { Services } from '../services';
import { recordChange, recordLook } from './trail';

/** Each route's own schema has checked the parts that its watch reads. */
interface Asked {
  params: { id: string; actionId: string; caseId: string; photoId: string; feed: string };
  query: { since?: string; organisation_id: string };
  body: { as: string; role: Role };
}

type Watch = (services: Services, staff: Actor, asked: Asked) => Promise<void>;

const WATCHES = new Map<string, Watch>(
  Object.entries<Watch>({
    'GET /api/reports/:id/caller': async (services, staff, { params }) =>
      lookAtCase(services, staff, 'look.caller', await findCase(services, params.id)),

    // Details that come ahead of their report are part of it, and it has an entry of its own.
    'PUT /api/callers/:actionId': async (services, staff, { params }) => {
      const kase = await findCase(services, entryId(staff.id, params.actionId));
      if (!kase) return;
      await recordChange(services, staff, {
        kind: 'caller.save',
        thing: { type: 'case', id: kase.id },
      });
    },

    'GET /api/issues/:id/record': async (services, staff, { params }) =>
      lookAtCase(services, staff, 'look.case', await findCase(services, params.id)),

    'GET /api/issues/:id': async (services, staff, { params }) => {
      const kase = await findCase(services, params.id);
      if (kase?.visibility !== 'public') await lookAtCase(services, staff, 'look.case', kase);
    },

    'GET /media/cases/:caseId/:photoId': async (services, staff, { params }) => {
      const kase = await findCase(services, params.caseId);
      if (!kase || !isWithheld(kase, params.photoId)) return;
      await lookAtCase(services, staff, 'look.original-photo', kase);
    },

    'GET /sync/:feed/_changes': copyFeed,
    'POST /sync/:feed/_changes': copyFeed,
    'GET /sync/:feed/_all_docs': copyFeed,

    'GET /api/members': listPeople,
    'GET /api/members/standing': listPeople,

    'GET /api/volunteering/hours': (services, staff, { query }) =>
      recordLook(services, staff, {
        kind: 'look.volunteer-hours',
        thing: { type: 'organisation', id: query.organisation_id },
      }),

    'PUT /api/volunteering/people/:id': (services, staff, { params }) =>
      recordChange(services, staff, {
        kind: 'volunteer.rename',
        thing: { type: 'volunteer', id: params.id },
      }),

    'POST /api/tokens': (services, staff, { body }) =>
      recordChange(services, staff, { kind: 'token.create', choice: body.role }),

    'PUT /media/basemap': (services, staff) =>
      recordChange(services, staff, { kind: 'map.upload' }),

    'POST /api/setup/files/:id/adoption': async (services, staff, { body }) => {
      if (body.as === 'streets') await recordChange(services, staff, { kind: 'map.upload' });
    },
  }),
);

export const WATCHED_ROUTES = [...WATCHES.keys()];

export function watchRoutes(api: Api, services: Services): void {
  // With a callback, so that every other reply goes on at once.
  api.addHook('onSend', (request, reply, payload, done) => {
    const { actor } = request;
    const isStaff = actor && actor.role !== 'citizen';
    const watch = isStaff && reply.statusCode < 400 && WATCHES.get(routeOf(request));
    if (!watch) return done(null, payload);
    watch(services, actor, request as unknown as Asked).then(() => done(null, payload), done);
  });
}

function routeOf({ method, routeOptions }: FastifyRequest): string {
  return `${method} ${routeOptions.url}`;
}

function findCase({ read }: Services, id: string): Promise<Case | undefined> {
  return read((records) => followMerges(records, namedCase(records, id))?.kase);
}

/** Staff of another organisation got in as its reporter, which is their own affair. */
async function lookAtCase(
  services: Services,
  staff: Actor,
  kind: LookKind,
  kase: Case | undefined,
): Promise<void> {
  if (!kase || (staff.role !== 'admin' && staff.organisationId !== kase.organisationId)) return;
  await recordLook(services, staff, { kind, thing: { type: 'case', id: kase.id } });
}

function isWithheld({ evidence, events }: Case, photoId: string): boolean {
  return [...evidence, ...events].some(({ moderation }) =>
    moderation?.photos.some(
      ({ id, isHidden, blurs }) => id === photoId && (isHidden || blurs.length > 0),
    ),
  );
}

/** Only a copy from the beginning: what follows it reaches the device as it happens. */
async function copyFeed(services: Services, staff: Actor, { params, query }: Asked): Promise<void> {
  const [, audience, id] = /^(org|limited|coordination)-(.+)$/.exec(params.feed) ?? [];
  if (id === undefined || (query.since ?? BEGINNING) !== BEGINNING) return;
  if (!(await (await services.store.find(params.feed))?.info())?.docCount) return;

  const kind = audience === 'coordination' ? 'look.coordination-copy' : 'look.cases-copy';
  // An admin's device takes every organisation's cases at once.
  const isWholeTown = kind === 'look.cases-copy' && staff.role === 'admin';
  const thing = { type: 'organisation', id: staff.organisationId ?? id };
  const what = isWholeTown
    ? { choice: 'town' }
    : { thing, choice: audience === 'limited' ? audience : undefined };
  await recordLook(services, staff, { kind, ...what });
}

/** Other staff get only their colleagues' names. */
async function listPeople(services: Services, staff: Actor): Promise<void> {
  if (staff.role === 'admin') await recordLook(services, staff, { kind: 'look.people' });
}
