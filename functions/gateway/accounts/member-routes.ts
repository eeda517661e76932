import * as z from 'zod';
import { MAX_NAME_LENGTH, tidyName } from '../../../src/domain/accounts/person-name';
import {
  MEMBERS,
  SYSTEM,
  ROLE_LABELS,
  ROLES,
  OPERATOR_ROLES,
  STAFF_ROLES,
  type Actor,
  type Profile,
  type Role,
} from '../../../src/domain/accounts/roles';
import { idSchema } from '../../../src/domain/actions/schemas';
import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import { TOWN_HALL_ID } from '../../../src/domain/town/town';
import {
  chosenLimitsSchema,
  limitsFor,
  type ChosenLimits,
} from '../../../src/domain/people/choose-limits';
import { setRole } from '../../../src/domain/people/role-actions';
import { requireOrganisation } from '../../../src/domain/town/town-actions';
import {
  actorOf,
  createAccount,
  editAccount,
  findAccounts,
  profileOf,
  withAccount,
} from '../../modules/accounts/accounts';
import { emailSchema } from '../../modules/accounts/schemas';
import { requireActor, SIGNED_IN, type Api } from '../../modules/api';
import type { Services } from '../../modules/services';
import { profileSchema } from './schemas';
import { openSession } from './sessions';

interface Post {
  role: Role;
  organisationId?: string | null;
  limits?: ChosenLimits;
}

const PEOPLE = { ...SIGNED_IN, tags: ['people'] };
const postSchema = z.object({
  role: z.enum(ROLES),
  organisationId: idSchema.nullish(),
  limits: chosenLimitsSchema,
});

export function addMemberRoutes(api: Api, services: Services): void {
  api.get(
    '/api/members',
    {
      schema: {
        ...PEOPLE,
        summary: 'List your colleagues or, for an admin, all staff with their emails',
        response: { 200: z.array(profileSchema) },
      },
    },
    async (request) => membersSeenBy(services, requireActor(request, STAFF_ROLES)),
  );

  api.post(
    '/api/members',
    {
      schema: {
        ...PEOPLE,
        summary: 'Give a role to whoever has this email, making the account if need be (admin)',
        body: postSchema.extend({
          email: emailSchema,
          name: z.string().overwrite(tidyName).max(MAX_NAME_LENGTH).optional(),
        }),
        response: { 200: profileSchema },
      },
    },
    async (request) => {
      const admin = requireActor(request, ['admin']);
      const { email, name, ...post } = request.body;
      await checkPost(services, post);

      // Colleagues see no emails, so they need some name. One that the person chose stays.
      const account = await createAccount(services, { email });
      if (!account.name) {
        await editAccount(services, account.id, { name: name || email.trim().replace(/@.*/, '') });
      }
      return appoint(services, admin, account.id, post);
    },
  );

  api.put(
    '/api/members/:id',
    {
      schema: {
        ...PEOPLE,
        summary: 'Change a role or its limits; `citizen` removes the person from staff (admin)',
        params: z.object({ id: idSchema }),
        body: postSchema,
        response: { 200: profileSchema },
      },
    },
    async (request) => {
      const admin = requireActor(request, ['admin']);
      const [account] = await findAccounts(services, [request.params.id]);
      if (!account) throw new Refused('unknown_account');
      return appoint(services, admin, account.id, request.body);
    },
  );

  api.post(
    '/api/tokens',
    {
      schema: {
        ...PEOPLE,
        summary: 'Make an account with a role, and a token for it (`hereabouts token` only)',
        body: postSchema,
        response: { 200: z.object({ token: z.string() }) },
      },
    },
    async (request) => {
      if (requireActor(request).id !== SYSTEM.id) throw new Refused('forbidden');
      const { role, limits } = request.body;
      const post = { role, limits, organisationId: request.body.organisationId ?? TOWN_HALL_ID };
      await checkPost(services, post);

      const { id } = await createAccount(services, { name: t(ROLE_LABELS[role]) });
      if (role !== 'citizen') await appoint(services, SYSTEM, id, post);
      return { token: await openSession(services, id) };
    },
  );
}

async function membersSeenBy(services: Services, viewer: Actor): Promise<Profile[]> {
  const everyone = await services.read((records) => records.list(MEMBERS));
  const members = everyone.filter(({ role, organisationId }) =>
    viewer.role === 'operator'
      ? OPERATOR_ROLES.includes(role)
      : viewer.role === 'admin' || organisationId === viewer.organisationId,
  );
  const accounts = await findAccounts(
    services,
    members.map(({ id }) => id),
  );

  return members
    .map((member, index) => withAccount(member, accounts[index]))
    .map((profile) => (viewer.role === 'admin' ? profile : { ...profile, email: null }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Refuses what `setRole` would, before an account is made for nothing. */
async function checkPost(services: Services, post: Post): Promise<void> {
  const { role, organisationId = null, limits } = post;
  await services.read((records) => {
    if (role !== 'citizen' && role !== 'admin') requireOrganisation(records, organisationId);
    limitsFor(records, { id: '', role, organisationId }, limits);
  });
}

async function appoint(
  services: Services,
  admin: Actor,
  accountId: string,
  post: Post,
): Promise<Profile> {
  await services.actions.perform(admin, setRole, { accountId, ...post });
  return profileOf(services, await actorOf(services, accountId));
}
