import type { FastifyRequest } from 'fastify';
import * as z from 'zod';
import { SYSTEM, type Actor } from '../../../src/domain/accounts/roles';
import { HOUR_MS } from '../../../src/domain/actions/clock';
import { ANONYMOUS_PREFIX, isAnonymous } from '../../../src/domain/guests/anonymous';
import { linkGuest } from '../../../src/domain/guests/link-guest';
import { Refused } from '../../../src/domain/refusals/refusal';
import { formsInUse } from '../../../src/domain/town/category-forms';
import { createAccount, newAccountId } from '../../modules/accounts/accounts';
import { requireActor, SIGNED_IN, type Api } from '../../modules/api';
import type { Services } from '../../modules/services';
import { NO_CONTENT, secretSchema, signedInSchema } from './schemas';
import { authenticate, signIn } from './sessions';
import { callerAt, countSignIn } from './sign-in-limits';

/** A device needs one, once. A whole office may share one IP address. */
export const GUESTS_PER_CALLER = { name: 'guests-from', limit: 30, windowMs: HOUR_MS };

const tags = ['sign-in'];

export function addGuestRoutes(api: Api, services: Services): void {
  api.post(
    '/api/auth/anonymous',
    {
      schema: {
        tags,
        summary: 'Make an anonymous account, for the categories that allow anonymous reports',
        response: { 200: signedInSchema },
      },
    },
    async ({ ip }) => {
      const forms = await services.read((records) => formsInUse(records, services.now()));
      if (!forms.some((form) => form.allowsAnonymous)) throw new Refused('anonymous_off');

      await countSignIn(services, GUESTS_PER_CALLER, callerAt(ip));
      const { id } = await createAccount(services, { id: ANONYMOUS_PREFIX + newAccountId() });
      return signIn(services, id);
    },
  );

  api.post(
    '/api/me/anonymous',
    {
      schema: {
        ...SIGNED_IN,
        tags,
        summary: 'Take over the reports of the anonymous account that has this token',
        body: z.object({ token: secretSchema }),
        response: NO_CONTENT,
      },
    },
    async (request, reply) => {
      const { id: accountId } = requireOwnAccount(request);
      const guest = await authenticate(services, request.body.token);
      if (!guest || !isAnonymous(guest.id)) throw new Refused('guest_unknown');

      await services.actions.perform(SYSTEM, linkGuest, { anonymousId: guest.id, accountId });
      return reply.code(204).send(null);
    },
  );
}

/** Like `requireActor`, but not for an anonymous account. */
export function requireOwnAccount(request: FastifyRequest): Actor {
  const actor = requireActor(request);
  if (isAnonymous(actor.id)) throw new Refused('account_needed');
  return actor;
}
