/** All that the town's modules hold of people. */
import type { Action } from '../../../src/domain/actions/action';
import type { ActionKind } from '../../../src/domain/actions/action-kind';
import type { Holding } from '../../../src/domain/personal-data/holding';
import { recordKey, type Identified } from '../../../src/domain/records/records';
import type { RecordDoc } from '../../store/record-cache';
import type { Belongings } from '../module';
import type { Services } from '../services';
import { findDocs } from '../pages';

export interface Inventory {
  kinds: readonly ActionKind[];
  holdings: readonly Holding[];
  belongings: readonly Belongings[];
}

/** What the work on personal data is given. A job's has its signal. */
export interface Keeper extends Services, Inventory {
  signal?: AbortSignal;
}

/** No index leads from a person to their records, so this reads all of that type. */
export async function recordsOf(
  keeper: Keeper,
  { type, isTheirs }: Holding,
  accountId: string,
): Promise<Identified[]> {
  if (!isTheirs) return keeper.read((records) => [records.get(type, accountId) ?? []].flat());

  const docs = await findDocs<RecordDoc>(
    keeper,
    'records',
    recordKey(type, ''),
    ({ data }) => data !== null && isTheirs(data, accountId),
  );
  return docs.flatMap(({ data }) => data ?? []);
}

/** What someone did in a role that a resident could not do is the town's, and outlasts them. */
export function isWork({ kinds }: Inventory, { author, kind, payload }: Action): boolean {
  if (author.role === 'citizen') return false;
  const isOnBehalf = (payload as { isOnBehalf?: unknown } | null)?.isOnBehalf === true;
  return isOnBehalf || !kinds.find(({ name }) => name === kind)?.roles.includes('citizen');
}
