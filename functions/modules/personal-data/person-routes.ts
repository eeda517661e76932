/** A person's own data, and the same through an admin, for someone who asks by letter or at the desk. */
import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import * as z from 'zod';
import { SYSTEM, type Actor } from '../../../src/domain/accounts/roles';
import { HOUR_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import { idSchema } from '../../../src/domain/actions/schemas';
import { personThing } from '../../../src/domain/audit/entry';
import { findingsSchema, type Findings } from '../../../src/domain/personal-data/findings';
import { Refused } from '../../../src/domain/refusals/refusal';
import { findAccounts, type Account } from '../accounts/accounts';
import { tidyEmail } from '../accounts/email-address';
import { emailSchema } from '../accounts/schemas';
import { spend } from '../allowances';
import { requireActor, SIGNED_IN, type Api } from '../api';
import { recordChange, recordLook } from '../audit/trail';
import { tellOfDeletion } from './account-emails';
import { archiveOf } from './archive';
import { deleteAccount } from './close-account';
import type { Keeper } from './inventory';
import { reportsNaming } from './reports-naming';
import { findDocs } from '../pages';

/** Each reads every case. */
const DOWNLOADS = { name: 'data-downloads', limit: 10, windowMs: HOUR_MS };

const ABOUT = { ...SIGNED_IN, tags: ['personal data'] };
const params = z.object({ id: idSchema });

export function addPersonRoutes(api: Api, keeper: Keeper): void {
  api.get(
    '/api/me/data',
    { schema: { ...ABOUT, summary: 'Download all your data, as a ZIP file' } },
    (request, reply) => {
      const actor = requireActor(request);
      return download(keeper, actor, actor.id, reply);
    },
  );

  api.delete(
    '/api/me',
    { schema: { ...ABOUT, summary: 'Delete your account. Your cases stay, anonymous' } },
    (request, reply) => {
      const actor = requireActor(request);
      return remove(keeper, actor, actor.id, reply);
    },
  );

  // A POST, so that no proxy logs the address.
  api.post(
    '/api/people/find',
    {
      schema: {
        ...ABOUT,
        summary: 'Find accounts, and reports without one, by an email or a whole name (admins)',
        body: z.object({ text: emailSchema.trim().min(1) }),
        response: { 200: findingsSchema },
      },
    },
    async (request) => {
      await recordLook(keeper, requireActor(request, ['admin']), { kind: 'look.people' });
      return find(keeper, request.body.text);
    },
  );

  api.get(
    '/api/people/:id/data',
    {
      schema: {
        ...ABOUT,
        summary: 'Download someone’s data for them (admins). It is logged',
        params,
      },
    },
    (request, reply) =>
      download(keeper, requireActor(request, ['admin']), request.params.id, reply),
  );

  api.delete(
    '/api/people/:id',
    { schema: { ...ABOUT, summary: 'Delete someone’s account for them (admins)', params } },
    (request, reply) => remove(keeper, requireActor(request, ['admin']), request.params.id, reply),
  );
}

async function download(
  keeper: Keeper,
  by: Actor,
  id: string,
  reply: FastifyReply,
): Promise<FastifyReply> {
  await requireAccount(keeper, id);
  const waitMs = await spend(keeper, DOWNLOADS, by.id);
  if (waitMs > 0) {
    const minutes = Math.ceil(waitMs / MINUTE_MS);
    throw new Refused('too_many_downloads', { limit: DOWNLOADS.limit, minutes });
  }

  await recordLook(keeper, by, { kind: 'look.own-data', thing: personThing(id) });
  return reply
    .type('application/zip')
    .header('content-disposition', 'attachment; filename="personal-data.zip"')
    .header('cache-control', 'no-store')
    .send(Readable.from(archiveOf(keeper, id), { objectMode: false }));
}

async function remove(
  keeper: Keeper,
  by: Actor,
  id: string,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const { email } = await requireAccount(keeper, id);
  await deleteAccount(keeper, id);
  await recordChange(keeper, by, { kind: 'account.delete', thing: personThing(id) });
  if (email) await tellOfDeletion(keeper, email);
  return reply.code(204).send();
}

async function requireAccount(keeper: Keeper, id: string): Promise<Account> {
  const [account] = await findAccounts(keeper, [id]);
  if (!account || id === SYSTEM.id) throw new Refused('unknown_account');
  return account;
}

async function find(keeper: Keeper, text: string): Promise<Findings> {
  const address = tidyEmail(text);
  const names = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true });
  const matches = (other: string | null): boolean =>
    !!other && (address ? tidyEmail(other) === address : names.compare(other, text) === 0);

  const isFound = ({ name, email }: Account): boolean => matches(address ? email : name);
  const named = await reportsNaming(keeper, matches);
  return {
    accounts: await findDocs(keeper, 'accounts', 'account:', isFound),
    reports: named.map(({ kase: { id: caseId, address }, report: { id, madeAt } }) => ({
      id,
      caseId,
      address,
      madeAt,
    })),
  };
}
