import * as z from 'zod';
import type { Actor } from '../../../../src/domain/accounts/roles';
import { idSchema } from '../../../../src/domain/actions/schemas';
import { t } from '../../../../src/domain/language/translate';
import { DELETED_ACCOUNTS } from '../../../../src/domain/personal-data/deleted-accounts';
import {
  acquaintanceOf,
  NAMES_PER_REQUEST,
  type Person,
} from '../../../../src/domain/volunteers/roster/acquaintance';
import { findAccounts } from '../../accounts/accounts';
import { requireActor, SIGNED_IN, type Api } from '../../api';
import { recordLook } from '../../audit/trail';
import type { Services } from '../../services';
import { readRosterNames } from './roster-names';

const askedSchema = z.object({
  ids: z.array(idSchema).max(NAMES_PER_REQUEST),
  calloutId: idSchema.optional(),
});
const personSchema = z.object({ id: z.string(), name: z.string(), email: z.string().nullable() });

export function addNamesRoute(api: Api, services: Services): void {
  api.post(
    '/api/volunteering/names',
    {
      schema: {
        ...SIGNED_IN,
        tags: ['volunteers'],
        summary: 'Read the names of your roster, your colleagues, or those on a call-out',
        description: 'Anyone else is left out, whether or not they exist. Each request is logged.',
        body: askedSchema,
        response: { 200: z.array(personSchema) },
      },
    },
    async (request) => {
      const viewer = requireActor(request, ['coordinator', 'operator', 'admin']);
      const { ids, calloutId } = request.body;
      const people = await peopleKnownTo(services, viewer, request.body);

      if (people.length > 0) {
        await recordLook(services, viewer, { kind: 'look.volunteer-names', amount: people.length });
      }
      const counts = { askedCount: ids.length, givenCount: people.length };
      services.log.info({ accountId: viewer.id, calloutId, ...counts }, 'Names were read.');
      return people;
    },
  );
}

export async function peopleKnownTo(
  services: Services,
  viewer: Actor,
  { ids, calloutId }: z.infer<typeof askedSchema>,
): Promise<Person[]> {
  const known = await services.read((records) =>
    [...new Set(ids)].flatMap((id) => {
      const acquaintance = acquaintanceOf(records, viewer, id, calloutId);
      const isGone = records.get(DELETED_ACCOUNTS, id) !== undefined;
      return acquaintance ? [{ id, isGone, ...acquaintance }] : [];
    }),
  );
  const entryIds = known.flatMap(({ entry }) => entry?.id ?? []);
  const [accounts, rosterNames] = await Promise.all([
    findAccounts(
      services,
      known.map(({ id }) => id),
    ),
    readRosterNames(services, entryIds),
  ]);

  return known.map(({ id, isGone, hasOwnName, entry }, at) => {
    // A device keeps a name until it is given another.
    if (isGone) return { id, name: t('A deleted account'), email: null };

    const typed = entry && rosterNames.get(entry.id);
    const own = hasOwnName && accounts[at]?.name;
    const name = entry?.origin === 'added' ? typed || own : own || typed;
    return { id, name: name || '', email: (entry && accounts[at]?.email) ?? null };
  });
}
