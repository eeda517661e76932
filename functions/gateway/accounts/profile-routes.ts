import * as z from 'zod';
import { changeEmail, editAccount, profileOf, withAccount } from '../../modules/accounts/accounts';
import { requireEmail } from '../../modules/accounts/email-address';
import { emailSchema, nameSchema } from '../../modules/accounts/schemas';
import { requireActor, SIGNED_IN, type Api } from '../../modules/api';
import type { Services } from '../../modules/services';
import { redeemCode, sendCode } from './email-codes';
import { requireOwnAccount } from './guest-routes';
import { codeSchema, NO_CONTENT, profileSchema } from './schemas';

const OWN = { ...SIGNED_IN, tags: ['profile'], response: { 200: profileSchema } };

export function addProfileRoutes(api: Api, services: Services): void {
  api.get('/api/me', { schema: { ...OWN, summary: 'Read your profile' } }, async (request) =>
    profileOf(services, requireActor(request)),
  );

  api.patch(
    '/api/me',
    {
      schema: { ...OWN, summary: 'Change your name', body: z.object({ name: nameSchema }) },
    },
    async (request) => {
      const actor = requireOwnAccount(request);
      return withAccount(actor, await editAccount(services, actor.id, { name: request.body.name }));
    },
  );

  api.post(
    '/api/me/email/code',
    {
      schema: {
        ...OWN,
        summary: 'Send a code to the address that you want to change to',
        body: z.object({ email: emailSchema }),
        response: NO_CONTENT,
      },
    },
    async (request, reply) => {
      const { id: accountId } = requireOwnAccount(request);
      await sendCode(services, { email: requireEmail(request.body.email), accountId }, request.ip);
      return reply.code(204).send(null);
    },
  );

  // Only here is a taken address refused, when the caller has shown that they can read it.
  api.put(
    '/api/me/email',
    {
      schema: {
        ...OWN,
        summary: 'Change your email, with the code sent to the new address',
        body: z.object({ email: emailSchema, code: codeSchema }),
      },
    },
    async (request) => {
      const actor = requireOwnAccount(request);
      const email = requireEmail(request.body.email);
      await redeemCode(services, { email, accountId: actor.id }, request.body.code);
      await changeEmail(services, actor.id, email);
      return profileOf(services, actor);
    },
  );
}
