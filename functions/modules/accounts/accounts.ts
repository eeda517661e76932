/**
 * Names and addresses. An `email:` document claims an address for one account, which is what
 * keeps it unique. A claim that its account no longer bears out is left from a crash, and is free.
 */
import { randomBytes } from 'node:crypto';
import { asActor, MEMBERS, type Actor, type Profile } from '../../../src/domain/accounts/roles';
import { Refused } from '../../../src/domain/refusals/refusal';
import { removeDocs } from '../../store/remove-docs';
import type { Database } from '../../store/store';
import { updateDoc } from '../../store/update';
import type { Services } from '../services';
import { requireEmail } from './email-address';
import { digest } from './secrets';

export interface Account {
  v: 1;
  id: string;
  name: string;
  email: string | null;
  /** An address that its owner has confirmed, while the change to it is under way. */
  nextEmail?: string;
  hasOpenId?: true;
  createdAt: number;
}

interface EmailClaim {
  v: 1;
  accountId: string;
}

const FLUSH = { flush: true };

export function accountsOf(services: Services): Promise<Database> {
  return services.store.open('accounts');
}

export function newAccountId(): string {
  return randomBytes(12).toString('hex');
}

/** Gives the account that has this email or id, and makes it where there is none. */
export async function createAccount(
  services: Services,
  wanted: { id?: string; name?: string; email?: string } = {},
): Promise<Account> {
  const database = await accountsOf(services);
  const email = wanted.email === undefined ? null : requireEmail(wanted.email);
  const freshId = wanted.id ?? newAccountId();
  const id = email ? await claimEmail(database, email, freshId) : freshId;
  if (wanted.id !== undefined && id !== wanted.id) throw new Refused('email_taken');

  const fresh: Account = { v: 1, id, name: wanted.name ?? '', email, createdAt: services.now() };
  const create = (current?: Account) => (current ? undefined : fresh);
  return (await updateDoc<Account>(database, accountKey(id), create, FLUSH)) ?? fresh;
}

export async function findAccounts(
  services: Services,
  ids: readonly string[],
): Promise<(Account | undefined)[]> {
  return (await accountsOf(services)).getMany<Account>(ids.map(accountKey));
}

export async function editAccount(
  services: Services,
  id: string,
  edit: Partial<Omit<Account, 'v' | 'id'>>,
): Promise<Account> {
  const apply = (current?: Account) => current && { ...current, ...edit };
  const account = await updateDoc(await accountsOf(services), accountKey(id), apply, FLUSH);
  if (!account) throw new Refused('unknown_account');
  return account;
}

export async function changeEmail(services: Services, id: string, email: string): Promise<void> {
  const database = await accountsOf(services);
  const { email: former } = await editAccount(services, id, { nextEmail: email });

  if ((await claimEmail(database, email, id)) !== id) {
    await editAccount(services, id, { nextEmail: undefined });
    throw new Refused('email_taken');
  }
  await editAccount(services, id, { email, nextEmail: undefined });

  if (former === null || former === email) return;
  await updateDoc<EmailClaim>(database, emailKey(former), (claim) =>
    claim?.accountId === id ? { ...claim, _deleted: true } : undefined,
  );
}

/** Its claims go first: one without an account would bring the account back at the next sign-in. */
export async function removeAccount(services: Services, id: string): Promise<void> {
  const database = await accountsOf(services);
  const account = await database.get<Account>(accountKey(id));
  if (!account) return;

  const emails = [account.email ?? [], account.nextEmail ?? []].flat();
  const claims = await database.getMany<EmailClaim>(emails.map(emailKey));
  await removeDocs(
    database,
    claims.flatMap((claim) => (claim?.accountId === id ? claim : [])),
  );
  await removeDocs(database, [account]);
}

export async function actorOf(services: Services, id: string): Promise<Actor> {
  const member = await services.read((records) => records.get(MEMBERS, id));
  return asActor(id, member);
}

export async function profileOf(services: Services, actor: Actor): Promise<Profile> {
  const [account] = await findAccounts(services, [actor.id]);
  return withAccount(actor, account);
}

export function withAccount(actor: Actor, account?: Account): Profile {
  return { ...asActor(actor.id, actor), name: account?.name ?? '', email: account?.email ?? null };
}

/** Resolves to the id of the account that holds the address afterwards. */
async function claimEmail(database: Database, email: string, accountId: string): Promise<string> {
  const _id = emailKey(email);
  for (;;) {
    const claim = await database.get<EmailClaim>(_id);
    if (claim) {
      const holder = await database.get<Account>(accountKey(claim.accountId));
      const isBeingMade = !holder;
      if (isBeingMade || [holder.email, holder.nextEmail].includes(email)) return claim.accountId;
    }

    const [result] = await database.write([{ _id, _rev: claim?._rev, v: 1, accountId }]);
    if (!result?.conflict) return accountId;
  }
}

function accountKey(id: string): string {
  return `account:${id}`;
}

function emailKey(email: string): string {
  return `email:${digest(email)}`;
}
