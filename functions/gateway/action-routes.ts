import * as z from 'zod';
import { ACTION_LIMITS, maxActionBytes } from '../../src/domain/actions/action';
import type { ActionKind } from '../../src/domain/actions/action-kind';
import { HOLDS, isParked, replayParked } from '../../src/domain/actions/decision';
import { idSchema } from '../../src/domain/actions/schemas';
import { Refused } from '../../src/domain/refusals/refusal';
import { requireActor, SIGNED_IN, type Api } from '../modules/api';
import { actionIdFor, idempotencyHeaders, refuseForgedAuthor } from '../modules/rest-envelope';
import type { Services } from '../modules/services';
import { storable } from '../modules/storable';
import { countingUrgentApart } from '../modules/urgent-limit';

const tags = ['actions'];

const receiptSchema = z.object({
  actionId: z.string(),
  outcome: z.enum(['accepted', 'refused']),
  overtaken: z.boolean().optional(),
  decidedAt: z.number(),
});

const parkedSchema = z.object({
  id: z.string(),
  kind: z.string(),
  arrivedAt: z.number(),
  error: z.string().nullable(),
  attempts: z.int(),
});

export function addActionRoutes(api: Api, services: Services, kinds: readonly ActionKind[]): void {
  api.post(
    '/api/actions',
    {
      bodyLimit: ACTION_LIMITS.adminBytes + 1024,
      config: countingUrgentApart(services.urgency, (action) => action),
      schema: {
        ...SIGNED_IN,
        tags,
        summary: 'Does anything that the app can do, and answers once it is published',
        description: `Kinds: ${kinds.map(({ name }) => name).join(', ')}.`,
        headers: idempotencyHeaders,
        body: z.looseObject({
          kind: z.string().max(64),
          payload: z.unknown(),
          follows: idSchema.optional(),
        }),
        response: { 200: receiptSchema },
      },
    },
    (request) => {
      const actor = requireActor(request);
      const { kind: name, payload, follows } = request.body;
      refuseForgedAuthor(request.body, actor);

      const kind = kinds.find((each) => each.name === name);
      if (!kind) throw new Refused('unknown_kind', { kind: name });

      const maxBytes =
        actor.role === 'admin' ? ACTION_LIMITS.adminBytes : maxActionBytes(actor.role);
      const envelope = { id: actionIdFor(request), follows };
      return services.actions.perform(actor, kind, storable(payload, maxBytes), envelope);
    },
  );

  api.get(
    '/api/parked',
    {
      schema: {
        ...SIGNED_IN,
        tags,
        summary: 'The actions whose rule kept failing',
        response: { 200: parkedSchema.array() },
      },
    },
    (request) => {
      requireActor(request, ['admin']);
      return services.read((records) => records.list(HOLDS).filter(isParked));
    },
  );

  api.post(
    '/api/parked/:id/replay',
    {
      schema: {
        ...SIGNED_IN,
        tags,
        summary: 'Tries a parked action again',
        params: z.object({ id: z.string().max(200) }),
      },
    },
    async (request, reply) => {
      const admin = requireActor(request, ['admin']);
      const { id } = request.params;
      if (!(await services.read((records) => records.get(HOLDS, id)))) {
        throw new Refused('not_found');
      }

      await services.actions.perform(admin, replayParked, { id });
      return reply.status(204).send();
    },
  );
}
