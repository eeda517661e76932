/** What people and things are called now, for an admin. */
import { SYSTEM, type Actor } from '../../../src/domain/accounts/roles';
import { INCIDENTS } from '../../../src/domain/alerts/incident';
import {
  aboutKey,
  thingsOf,
  type Named,
  type NameOf,
} from '../../../src/domain/audit/describe-entry';
import { personThing, type AuditEntry, type Thing } from '../../../src/domain/audit/entry';
import { namedCase } from '../../../src/domain/cases/find-case';
import { t } from '../../../src/domain/language/translate';
import { recordType, type Records } from '../../../src/domain/records/records';
import { CATEGORIES } from '../../../src/domain/town/category';
import { CALLOUTS } from '../../../src/domain/volunteers/callouts/callout';
import { HOURS } from '../../../src/domain/volunteers/hours/hours';
import { OPPORTUNITIES } from '../../../src/domain/volunteers/work/opportunity';
import { SHIFTS } from '../../../src/domain/volunteers/work/shift';
import { findAccounts } from '../accounts/accounts';
import type { Services } from '../services';
import { peopleKnownTo } from '../volunteers/roster/names-route';

/** Where the things of a type are listed, for those that have no page each. */
const LISTS: Record<string, string> = {
  category: '/staff/categories',
  organisation: '/staff/organisations',
  community: '/staff/organisations',
  zone: '/staff/zones',
  'place-layer': '/staff/import',
  'cap-source': '/staff/alerts/sources',
  key: '/staff/connections',
  connection: '/staff/connections',
};

export async function namesFor(
  services: Services,
  admin: Actor,
  entries: readonly AuditEntry[],
): Promise<NameOf> {
  const all = entries.flatMap((entry) => [personThing(entry.actorId), ...thingsOf(entry)]);
  const things = [...new Map(all.map((thing) => [aboutKey(thing), thing])).values()];
  const found = await services.read((records) =>
    things.map((thing) => ({
      key: aboutKey(thing),
      record: nameRecord(records, thing),
      accountId: accountIdOf(records, thing),
    })),
  );
  const byKey = new Map(found.map((each) => [each.key, each]));
  const accountIds = [...new Set(found.flatMap(({ accountId }) => accountId ?? []))];
  const accounts = await findAccounts(services, accountIds);
  const accountsById = new Map(accountIds.map((id, at) => [id, accounts[at]]));
  const volunteers = await peopleKnownTo(services, admin, { ids: accountIds });
  const rosterNames = new Map(volunteers.map(({ id, name }) => [id, name]));

  return (thing) => {
    const { record, accountId } = byKey.get(aboutKey(thing)) ?? {};
    if (accountId === SYSTEM.id) return { name: t('The command line'), href: null };
    if (accountId === undefined) {
      const href = record?.href ?? LISTS[thing.type] ?? null;
      return thing.name ? { name: thing.name, href } : record;
    }

    const account = accountsById.get(accountId);
    const isVolunteer = thing.type !== 'person';
    const name = isVolunteer ? rosterNames.get(accountId) : account?.name;
    const href = isVolunteer ? '/staff/volunteers/people' : '/staff/people';
    return account && { name: name || t('Someone with no name'), href };
  };
}

function accountIdOf(records: Records, { type, id }: Thing): string | undefined {
  if (type === 'hours') return records.get(HOURS, id)?.volunteerId;
  return type === 'person' || type === 'volunteer' ? id : undefined;
}

function nameRecord(records: Records, { type, id }: Thing): Named | undefined {
  const at = (path: string, name: string | undefined): Named | undefined =>
    name ? { name, href: `/staff/${path}/${encodeURIComponent(id)}` } : undefined;

  switch (type) {
    case 'person':
    case 'volunteer':
    case 'hours':
      return undefined;
    case 'case': {
      const kase = namedCase(records, id);
      const category = kase && records.get(CATEGORIES, kase.categoryId);
      return at('cases', [category?.name, kase?.address].filter(Boolean).join(', '));
    }
    case 'incident':
      return at('alerts', records.get(INCIDENTS, id)?.alert.parts[0]?.texts[0]?.headline);
    case 'callout':
      return at('callouts', records.get(CALLOUTS, id)?.title);
    case 'opportunity':
      return at('opportunities', records.get(OPPORTUNITIES, id)?.title);
    case 'shift': {
      const shift = records.get(SHIFTS, id);
      return shift && nameRecord(records, { type: 'opportunity', id: shift.opportunityId });
    }
    case 'application': {
      const applications = recordType<{ id: string; organisationId?: string }>(type);
      const organisationId = records.get(applications, id)?.organisationId ?? '';
      const made = nameRecord(records, { type: 'organisation', id: organisationId });
      return made && { ...made, name: t('the application of {name}', { name: made.name }) };
    }
    default: {
      const name = records.get(recordType<{ id: string; name?: string }>(type), id)?.name;
      return name ? { name, href: LISTS[type] ?? null } : undefined;
    }
  }
}
