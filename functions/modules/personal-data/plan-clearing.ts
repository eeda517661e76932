/** Works out what clearing some records would take away, and changes nothing. */
import type { Action } from '../../../src/domain/actions/action';
import { DECISIONS, type Decision } from '../../../src/domain/actions/decision';
import type { Holding } from '../../../src/domain/personal-data/holding';
import {
  recordKey,
  type Identified,
  type Records,
  type Write,
} from '../../../src/domain/records/records';
import type { RecordDoc } from '../../store/record-cache';
import { photosCitedBy } from './erase-photos';
import { changing, holdingOf, recordAt, writesToClear, type Clearing } from './erasing-actions';
import { newErasure, type Erasure } from './erasures';
import type { Keeper } from './inventory';
import { pagesOf } from '../pages';

/** Those that would change nothing are left out. */
export function planClearing({ read, holdings }: Keeper, wanted: Clearing[]): Promise<Erasure> {
  return read((records) => {
    const planned = wanted
      .map((clearing) => ({ clearing, writes: writesToClear(records, holdings, clearing) }))
      .filter(({ writes }) => changing(records, writes).length > 0);
    const writes = planned.flatMap((each) => each.writes);

    return newErasure({
      clearings: planned.map(({ clearing }) => clearing),
      keys: writes.map(({ key }) => key),
      photoIds: writes.flatMap((write) => photosLostBy(records, holdings, write)),
    });
  });
}

export async function* planEnded(
  keeper: Keeper,
  { type, ageing }: Holding,
  before: number,
): AsyncGenerator<Erasure> {
  for await (const docs of pagesOf<RecordDoc>(keeper, 'records', recordKey(type, ''))) {
    const ended = docs.filter(({ data }) => ((data && ageing?.endedAt(data)) ?? Infinity) < before);
    const erasure = await planClearing(
      keeper,
      ended.map(({ _id: key }) => ({ key, before })),
    );
    if (erasure.clearings.length > 0) yield erasure;
  }
}

export async function* planRefused(keeper: Keeper, before: number): AsyncGenerator<Erasure> {
  const log = await keeper.store.open('actions');
  for await (const docs of pagesOf<RecordDoc<Decision>>(
    keeper,
    'records',
    recordKey(DECISIONS, ''),
  )) {
    const ids = docs.flatMap(({ data }) =>
      data?.receipt.refusal && data.receipt.decidedAt < before ? data.id : [],
    );
    const actions = (await log.getMany<Action>(ids)).flatMap((each) =>
      each && !each.isBlanked ? each : [],
    );
    // A photo of staff's may be cited by a record that is no holding, such as planned work.
    const photoIds = actions
      .filter(({ author }) => author.role === 'citizen')
      .flatMap(photosCitedBy);
    if (actions.length > 0) yield newErasure({ logIds: actions.map(({ _id }) => _id), photoIds });
  }
}

function photosLostBy(
  records: Records,
  holdings: readonly Holding[],
  { key, value }: Write,
): string[] {
  const ageing = holdingOf(holdings, key)?.ageing;
  const idsIn = (record?: Identified | null): string[] =>
    record && ageing ? ageing.photosOf(record).map(({ id }) => id) : [];
  const kept = new Set(idsIn(value));
  return idsIn(recordAt(records, key)).filter((id) => !kept.has(id));
}
