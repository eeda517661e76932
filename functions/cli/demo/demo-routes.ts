/** Shortcuts that let anyone be anyone. They are added in demo mode alone. */
import * as z from 'zod';
import { ROLES } from '../../../src/domain/accounts/roles';
import { positionSchema } from '../../../src/domain/actions/schemas';
import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import { actorOf, profileOf } from '../../modules/accounts/accounts';
import { signedInSchema } from '../../gateway/accounts/schemas';
import { signIn } from '../../gateway/accounts/sessions';
import type { Api } from '../../modules/api';
import type { Services } from '../../modules/services';
import { raiseDemoAlarm } from './alerts';
import { PERSONAS } from './cast';
import { startPosition } from './map/town-map';
import { drawPicture } from './pictures/draw-picture';
import { presentActor } from './present-actor';
import { sendDemoCallout } from './volunteers/callout';

const tags = ['demo'];
const personaSchema = z.object({
  id: z.string(),
  name: z.string(),
  role: z.enum(ROLES),
  description: z.string(),
});

export function addDemoRoutes(api: Api, services: Services): void {
  api.get(
    '/api/demo',
    {
      schema: {
        tags,
        summary: 'List the people whom a visitor can become, and where they start',
        response: { 200: z.object({ personas: z.array(personaSchema), start: positionSchema }) },
      },
    },
    async () => ({ personas: await currentPersonas(services), start: startPosition() }),
  );

  api.post(
    '/api/demo/sign-in',
    {
      schema: {
        tags,
        summary: 'Become one of those people',
        body: z.object({ personaId: z.string() }),
        response: { 200: signedInSchema },
      },
    },
    async ({ body }) => {
      const persona = PERSONAS.find(({ id }) => id === body.personaId);
      if (!persona) throw new Refused('unknown_account');
      return signIn(services, (await presentActor(services, persona.person)).id);
    },
  );

  api.post(
    '/api/demo/alarm',
    { schema: { tags, summary: 'Send a severe alert for the market, as the operator' } },
    async (_request, reply) => {
      await raiseDemoAlarm(services);
      return reply.code(204).send();
    },
  );

  api.post(
    '/api/demo/callout',
    { schema: { tags, summary: 'Call out two volunteers for sandbags, as the coordinator' } },
    async (_request, reply) => {
      await sendDemoCallout(services);
      return reply.code(204).send();
    },
  );

  api.get(
    '/api/demo/photo',
    {
      schema: {
        tags,
        summary: 'Draw a JPEG of a problem, or of its repair',
        querystring: z.object({
          category: z.string().max(200).default('other'),
          state: z.enum(['before', 'after']).default('before'),
          seed: z.string().max(200).default('0'),
        }),
      },
    },
    async ({ query: { category, state, seed } }, reply) =>
      reply.type('image/jpeg').send(await drawPicture({ categoryId: category, state, seed })),
  );
}

/** A visitor may have renamed one, or given them another role. */
function currentPersonas(services: Services): Promise<z.infer<typeof personaSchema>[]> {
  return Promise.all(
    PERSONAS.map(async ({ id, person, description }) => {
      const actor = await presentActor(services, person);
      const { name, role } = await profileOf(services, await actorOf(services, actor.id));
      return { id, name, role, description: t(description) };
    }),
  );
}
