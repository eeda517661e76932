/**
 * One sender and identifier can come again with something new: another text or time of sending, or
 * in another container. Each such rendition counts once, and together they make one alert.
 */
import { derivedId } from '../../actions/derived-id';
import type { Records } from '../../records/records';
import { ACCEPTED, chainsOf } from './chain';
import { INCOMING, wasActedOn, type Incoming, type OutsideMessage } from './incoming';

type Heading = Pick<OutsideMessage, 'id' | 'sentAt' | 'rendition'>;

export interface Filing {
  /** Of the record that it belongs in. */
  id: string;
  /** The record that has this very rendition already. */
  twin: Incoming | undefined;
  /** The record of other renditions that it adds to, or corrects. */
  base: Incoming | undefined;
  /** A rendition that was sent later has replaced it. */
  isOutdated: boolean;
}

/**
 * A rendition takes over its message's record. It gets one of its own where it is outdated, comes
 * from another source, or takes up the identifier again after an update or a cancel.
 */
export function fileMessage(records: Records, heading: Heading, sourceId: string | null): Filing {
  const { id, sentAt, rendition } = heading;
  const first = records.get(INCOMING, id);
  if (!first || !rendition) return { id, twin: first, base: undefined, isOutdated: false };

  const asideId = derivedId(id, sourceId ?? '', rendition.isDated ? String(sentAt) : '');
  const aside = records.get(INCOMING, asideId);
  const twin = [first, aside].find((each) => each && hasHeard(each, rendition.digest));
  const base = [twin ?? aside, first].find((each) => each && mayBuildOn(each, sourceId));

  const isOutdated =
    base !== undefined &&
    sentAt < base.sentAt &&
    (base.holdings ?? []).some((each) => isCoveredBy(each.containerIds, rendition.containerIds));
  const isForeign = sourceId !== null && sourceId !== first.source?.id;
  const isRevival =
    rendition.isDated &&
    sentAt > first.sentAt &&
    chainsOf(records, ACCEPTED, [id]).some(({ newest }) => newest.id !== id);

  const isAside = aside !== undefined || isOutdated || isForeign || isRevival;
  return { id: twin?.id ?? (isAside ? asideId : id), twin, base, isOutdated };
}

/** What nobody has vouched for must not go out with another's message. */
export function mayBuildOn(earlier: Incoming, sourceId: string | null): boolean {
  return wasActedOn(earlier) || (earlier.source?.id ?? null) === sourceId;
}

/** Whether a delivery takes the place of an earlier one. A bare message has no container ids. */
export function isCoveredBy(earlierIds: readonly string[], ids: readonly string[]): boolean {
  return earlierIds.length === 0 ? ids.length === 0 : earlierIds.every((id) => ids.includes(id));
}

function hasHeard({ digests }: Incoming, digest: string): boolean {
  return digests?.includes(digest) ?? true;
}
