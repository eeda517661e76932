import * as z from 'zod';
import { OPERATOR_ROLES, SYSTEM } from '../../../../src/domain/accounts/roles';
import { INCIDENTS } from '../../../../src/domain/alerts/incident';
import {
  isWaiting,
  OUTCOME_TEXTS,
  OUTCOMES,
  type Incoming,
} from '../../../../src/domain/alerts/incoming/incoming';
import { receiveMessage } from '../../../../src/domain/alerts/incoming/incoming-actions';
import { fileMessage, type Filing } from '../../../../src/domain/alerts/incoming/renditions';
import { t } from '../../../../src/domain/language/translate';
import { describeRefusal } from '../../../../src/domain/refusals/refusal';
import { CAP_LIMITS, type CapMessage } from '../../../formats/cap/cap-message';
import { refuseFaults } from '../../../formats/cap/outside-message';
import { onlyMessageIn, readCap } from '../../../formats/cap/read-cap';
import { encodingIn } from '../../../formats/text';
import { requireActor, SIGNED_IN, type Api } from '../../api';
import type { Services } from '../../services';
import { capUrlOf } from './bulletins';
import { readGazetteer, understand } from './understand';

const replySchema = z.object({
  id: z.string().nullable().describe('Of the alert that it opened or changed.'),
  identifier: z.string().nullable().describe('As the message gave it.'),
  outcome: z.enum(OUTCOMES),
  isRepeat: z.boolean().describe('It had arrived before, and nothing was done again.'),
  isWaiting: z.boolean().describe('An operator has yet to decide about it, or about part of it.'),
  message: z.string().describe('The outcome in words.'),
  capUrl: z.string().nullable().describe("The alert's latest public version, as CAP 1.2."),
  warnings: z.string().array(),
});

export type PostReply = z.infer<typeof replySchema>;
type Fate = Pick<Incoming, 'outcome' | 'incidentId' | 'gaps'>;

export function addPostRoute(api: Api, services: Services): void {
  void api.register(async (scope) => {
    // The content tells its format, so that a careless `Content-Type` loses no alert.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) =>
      done(null, body),
    );

    const schema = {
      ...SIGNED_IN,
      tags: ['alerts'],
      summary: 'Publishes a CAP message',
      description:
        'For operators and admins. The body is CAP 1.0, 1.1 or 1.2, or the JSON container. 201: it was published. 202: it is shown to an operator. 200: a repeat, a cancel, or no effect.',
      consumes: ['application/cap+xml', 'application/xml', 'text/xml', 'application/json'],
      body: z.unknown().describe('The CAP document, or its JSON container'),
      response: { 200: replySchema, 201: replySchema, 202: replySchema },
    };
    scope.post(
      '/api/alerts',
      {
        schema,
        // Counted apart from the account's other requests, which must not hold up an alert.
        config: { rateLimit: {} },
        bodyLimit: CAP_LIMITS.messageBytes,
        preParsing: async (request) => void requireActor(request, OPERATOR_ROLES),
      },
      async (request, reply) => {
        const bytes = (request.body as Buffer | undefined) ?? Buffer.alloc(0);
        const encoding = encodingIn(request.headers['content-type'], bytes);
        const warnings: string[] = [];
        const cap = onlyMessageIn(
          readCap(bytes, { encoding, warn: (text) => warnings.push(text) }),
        );
        const answer = await post(services, requireActor(request).id, cap);
        answer.warnings.push(...warnings);
        return reply.status(statusOf(answer)).send(answer);
      },
    );
  });
}

async function post(services: Services, accountId: string, cap: CapMessage): Promise<PostReply> {
  const understood = await understand(services, cap, null, await readGazetteer(services));
  const replyWith = async (fate: Fate, isRepeat: boolean): Promise<PostReply> => ({
    ...(await describeFate(services, fate, isRepeat)),
    identifier: cap.identifier,
  });

  if (understood.is === 'repeat') return replyWith(understood.earlier, true);
  if (understood.is === 'own') {
    return replyWith({ outcome: 'published', incidentId: understood.incidentId, gaps: [] }, true);
  }

  const { message } = understood;
  refuseFaults(message, services.now());
  const readFiling = (): Promise<Filing> =>
    services.read((records) => fileMessage(records, message, null));
  const before = (await readFiling()).twin;
  await services.actions.perform(SYSTEM, receiveMessage, { message, sourceId: null, accountId });
  const incoming = (await readFiling()).twin;
  if (!incoming) throw new Error('An accepted CAP message has no record.');
  return replyWith(incoming, incoming.outcome === before?.outcome);
}

async function describeFate(
  { read, settings }: Services,
  { outcome, incidentId, gaps }: Fate,
  isRepeat: boolean,
): Promise<Omit<PostReply, 'identifier'>> {
  const incident = incidentId ? await read((records) => records.get(INCIDENTS, incidentId)) : null;
  const text = t(OUTCOME_TEXTS[outcome]);
  const lacking = isWaiting({ outcome }) ? gaps : [];

  return {
    id: incidentId,
    outcome,
    isRepeat,
    isWaiting: isWaiting({ outcome }),
    message: isRepeat ? t('This message has arrived before. {outcome}', { outcome: text }) : text,
    capUrl: incident?.publicAlert ? capUrlOf(settings, incident.publicAlert) : null,
    warnings: lacking.map(({ areaName, refusal }) =>
      [areaName, describeRefusal(refusal)].filter(Boolean).join(': '),
    ),
  };
}

function statusOf({ outcome, isRepeat, isWaiting }: PostReply): 200 | 201 | 202 {
  if (isRepeat) return 200;
  if (outcome === 'published' || outcome === 'partly-published') return 201;
  return isWaiting || outcome === 'test' ? 202 : 200;
}
