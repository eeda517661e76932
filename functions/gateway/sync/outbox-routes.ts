/** The write-only side of replication: a device pushes actions here, and can read nothing. */
import * as z from 'zod';
import type { Actor } from '../../../src/domain/accounts/roles';
import { ACTION_LIMITS, maxActionBytes, type Action } from '../../../src/domain/actions/action';
import { deviceActionSchema, parseOrRefuse, timeSchema } from '../../../src/domain/actions/schemas';
import type { SendResult } from '../../../src/domain/feeds/sync-protocol';
import { Refused } from '../../../src/domain/refusals/refusal';
import { requireActor, SIGNED_IN, type Api } from '../../modules/api';
import { refuseForgedAuthor } from '../../modules/rest-envelope';
import type { Services } from '../../modules/services';
import { storable } from '../../modules/storable';
import { countingUrgentApart } from '../../modules/urgent-limit';

const schema = { ...SIGNED_IN, tags: ['sync'] };
const hidden = { schema: { ...schema, hide: true } };

const sentActionSchema = deviceActionSchema.extend({ sentAt: timeSchema.optional() });
const sentDocSchema = z.looseObject({ _id: z.string().max(300) });
type SentDoc = z.infer<typeof sentDocSchema>;

export function addOutboxRoutes(api: Api, services: Services): void {
  api.post(
    '/sync/actions/_bulk_docs',
    {
      bodyLimit: ACTION_LIMITS.perRequest * ACTION_LIMITS.bytes,
      config: countingUrgentApart(services.urgency, ({ docs }) => docs),
      schema: {
        ...schema,
        summary: 'Appends actions to the log. Only a receipt says what became of one',
        body: z.object({ docs: z.array(sentDocSchema).max(ACTION_LIMITS.perRequest) }),
      },
    },
    async (request, reply) => {
      const results = await receive(services, requireActor(request), request.body.docs);
      return reply.status(201).send(results);
    },
  );

  // The rest lets a stock replicator push. It keeps no checkpoint here, and sends everything.
  api.get('/sync/actions', hidden, () => ({ db_name: 'actions', update_seq: '0' }));

  api.post(
    '/sync/actions/_revs_diff',
    { schema: { ...hidden.schema, body: z.record(z.string(), z.array(z.string())) } },
    ({ body }) =>
      Object.fromEntries(Object.entries(body).map(([id, missing]) => [id, { missing }])),
  );

  api.get('/sync/actions/_local/:id', hidden, () => {
    throw new Refused('not_found');
  });

  api.put('/sync/actions/_local/:id', hidden, (_request, reply) =>
    reply.status(201).send({ ok: true, rev: '0-1' }),
  );
}

async function receive(
  { actions, now }: Services,
  author: Actor,
  docs: SentDoc[],
): Promise<SendResult[]> {
  const arrivedAt = now();
  const admitted = docs.map((doc) => admit(doc, author, arrivedAt));
  const accepted = admitted.flatMap((each) =>
    each === null || each instanceof Refused ? [] : each,
  );

  const isNew = await actions.append(accepted);
  const repeatedIds = accepted.flatMap(({ id }, at) => (isNew[at] ? [] : id));
  const found = await actions.receiptsOf(author.id, repeatedIds);
  const receipts = new Map(repeatedIds.map((id, at) => [id, found[at]]));

  return docs.map(({ _id: id }, at) => {
    const verdict = admitted[at];
    return verdict instanceof Refused
      ? { id, error: 'forbidden', reason: verdict.message, refusal: verdict.refusal }
      : { id, ok: true, receipt: receipts.get(id) };
  });
}

/** The client's revisions and deletions mean nothing here: a deletion gives `null`. */
function admit(doc: SentDoc, author: Actor, arrivedAt: number): Action | Refused | null {
  if (doc._deleted === true) return null;

  try {
    refuseForgedAuthor(doc, author);
    const sent = storable({ ...doc, id: doc._id }, maxActionBytes(author.role));
    const { sentAt = arrivedAt, ...action } = parseOrRefuse(sentActionSchema, sent, 'The action');
    return { ...action, author, sentAt, arrivedAt };
  } catch (error) {
    if (error instanceof Refused) return error;
    throw error;
  }
}
