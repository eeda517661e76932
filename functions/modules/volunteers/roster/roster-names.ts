/**
 * Someone added by email address goes by the name that the coordinator typed. Their account's own
 * name would tell anyone who knows an address whether it has an account, and whose it is.
 */
import { message } from '../../../../src/domain/language/translate';
import { ORGANISATIONS } from '../../../../src/domain/town/town';
import { rosterId } from '../../../../src/domain/volunteers/roster/roster';
import { removeDocs } from '../../../store/remove-docs';
import type { Stored } from '../../../store/store';
import { updateDoc } from '../../../store/update';
import { accountsOf } from '../../accounts/accounts';
import type { Belongings } from '../../module';
import type { Services } from '../../services';

interface RosterName {
  v: 1;
  name: string;
}

export async function readRosterNames(
  services: Services,
  rosterIds: readonly string[],
): Promise<Map<string, string>> {
  const docs = await (await accountsOf(services)).getMany<RosterName>(rosterIds.map(keyOf));
  return new Map(rosterIds.map((id, at) => [id, docs[at]?.name ?? '']));
}

export async function writeRosterName(
  services: Services,
  entryId: string,
  name: string,
): Promise<void> {
  const database = await accountsOf(services);
  await updateDoc<RosterName>(database, keyOf(entryId), () => ({ v: 1, name }), { flush: true });
}

export const rosterNames: Belongings = {
  heading: message('Names on rosters'),
  list: async (services, accountId) =>
    (await namesOf(services, accountId)).map(({ name }) => ({ name })),
  erase: async (services, accountId) =>
    removeDocs(await accountsOf(services), await namesOf(services, accountId)),
};

async function namesOf(services: Services, accountId: string): Promise<Stored<RosterName>[]> {
  const keys = await services.read((records) =>
    records.list(ORGANISATIONS).map(({ id }) => keyOf(rosterId(id, accountId))),
  );
  return (await (await accountsOf(services)).getMany<RosterName>(keys)).flatMap((doc) => doc ?? []);
}

function keyOf(entryId: string): string {
  return `roster-name:${entryId}`;
}
