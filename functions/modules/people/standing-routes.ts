import * as z from 'zod';
import { banPerson } from '../../../src/domain/people/ban-actions';
import {
  BAN_REASON_LENGTH,
  BANS,
  DEACTIVATIONS,
  NOMINATIONS,
  type Standings,
} from '../../../src/domain/people/standing';
import { createAccount, findAccounts } from '../accounts/accounts';
import { emailSchema } from '../accounts/schemas';
import { requireActor, SIGNED_IN, type Api } from '../api';
import type { Services } from '../services';

const ABOUT = { ...SIGNED_IN, tags: ['people'] };

export function addStandingRoutes(api: Api, services: Services): void {
  async function named<T extends { id: string; isNameless?: boolean }>(
    people: readonly T[],
  ): Promise<(T & { name: string; email: string | null })[]> {
    const accounts = await findAccounts(
      services,
      people.map(({ id }) => id),
    );
    return people.map((person, at) => {
      const account = person.isNameless ? undefined : accounts[at];
      return { ...person, name: account?.name ?? '', email: account?.email ?? null };
    });
  }

  api.get(
    '/api/members/standing',
    {
      schema: { ...ABOUT, summary: 'Who is nominated as an admin, deactivated or banned (admin)' },
    },
    async (request): Promise<Standings> => {
      requireActor(request, ['admin']);
      const { nominations, deactivations, bans } = await services.read((records) => ({
        nominations: records.list(NOMINATIONS),
        deactivations: records.list(DEACTIVATIONS),
        bans: records.list(BANS),
      }));
      const askers = await named(nominations.map(({ byId }) => ({ id: byId })));
      return {
        nominations: (await named(nominations)).map((each, at) => ({
          ...each,
          byName: askers[at]?.name || (askers[at]?.email ?? ''),
        })),
        deactivations: await named(deactivations),
        bans: await named(bans),
      };
    },
  );

  api.post(
    '/api/bans',
    {
      schema: {
        ...ABOUT,
        summary: 'Ban whoever has this email, now or later (admin)',
        body: z.object({
          email: emailSchema,
          reason: z.string().trim().min(1).max(BAN_REASON_LENGTH),
        }),
      },
    },
    async (request, reply) => {
      const admin = requireActor(request, ['admin']);
      const { email, reason } = request.body;
      const { id: accountId } = await createAccount(services, { email });
      await services.actions.perform(admin, banPerson, { accountId, reason });
      return reply.status(204).send();
    },
  );
}
