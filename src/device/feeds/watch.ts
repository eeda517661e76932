import type { Identified, RecordType } from '../../domain/records/records';
import type { FeedState, Live } from '../device';
import { derived, type Emitter } from '../live';
import type { FeedCopy } from './feed-copy';

type Status = FeedState<unknown>['status'];

/** A feed that this person may not read is given as its status alone. */
export type FeedSource = FeedCopy | Status;

const NOTHING: readonly Identified[] = [];

/** The documents of one type, across some feeds. */
export function watchDocuments<T extends Identified>(
  changes: Emitter,
  readSources: () => FeedSource[],
  type: RecordType<T>,
): Live<FeedState<T>> {
  function readInputs(): [Status, ...(readonly Identified[])[]] {
    const sources = readSources();
    return [
      overall(sources.map((source) => (typeof source === 'string' ? source : source.status()))),
      ...sources.map((source) =>
        typeof source === 'string' ? NOTHING : source.documents().list(type.name),
      ),
    ];
  }

  return derived([changes], readInputs, ([status, ...lists]) => ({
    items: joined(lists) as readonly T[],
    status,
  }));
}

function overall(statuses: readonly Status[]): Status {
  if (statuses.includes('loading')) return 'loading';
  return statuses.length === 0 || statuses.includes('ready') ? 'ready' : 'unavailable';
}

/** A case that moves between organisations is in both feeds for a moment. */
function joined(lists: readonly (readonly Identified[])[]): readonly Identified[] {
  if (lists.length <= 1) return lists[0] ?? NOTHING;
  const byId = new Map<string, Identified>();
  for (const list of lists) for (const item of list) byId.set(item.id, item);
  return [...byId.values()];
}
