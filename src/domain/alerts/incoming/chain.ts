/**
 * A chain is all the messages that are linked by their references, those that have not arrived
 * yet included. Only its newest message counts, so the order of arrival does not matter.
 */
import { derivedId } from '../../actions/derived-id';
import { isEmptyArea } from '../../geo/area';
import { put, recordType, type Records, type Write } from '../../records/records';
import { isEnding, type Incoming } from './incoming';

/** What it takes to tell which of two messages is the newer. */
interface Head {
  id: string;
  sentAt: number;
  isEnding: boolean;
  isElsewhere: boolean;
  hasArea: boolean;
  geocodes: string[];
}

export interface Chain {
  id: string;
  /** Every message that a member has named as replaced. */
  replacedIds: string[];
  messageIds: string[];
  newest: Head;
  /** Those whose messages it holds. `null` is a person. */
  sourceIds: (string | null)[];
  incidentId: string | null;
}

const CHAINS = recordType<Chain>('cap-chain');
const LINKS = recordType<{ id: string; chainId: string }>('cap-link');

/** The scope of the messages that were acted on. An untrusted source's id is a scope of its own. */
export const ACCEPTED = '*';

export function chainsOf(records: Records, scope: string, messageIds: readonly string[]): Chain[] {
  const chainIds = messageIds.flatMap((id) => records.get(LINKS, linkId(scope, id))?.chainId ?? []);
  return [...new Set(chainIds)].flatMap((id) => records.get(CHAINS, id) ?? []);
}

/** One chain of the message and of all those that it links. It has no incident yet. */
export function joinChains(scope: string, chains: readonly Chain[], incoming: Incoming): Chain {
  const { id, references, source } = incoming;
  const replacedIds = distinct([...chains.flatMap((each) => each.replacedIds), ...references]);
  const arrival = headOf(incoming);

  // A stable sort, so that of two equals the later arrival wins.
  const rank = (head: Head): number => Number(!replacedIds.includes(head.id));
  const [newest = arrival] = [arrival, ...chains.map((each) => each.newest)].sort(
    (a, b) => rank(b) - rank(a) || b.sentAt - a.sentAt || compareSiblings(a, b),
  );

  return {
    id: chains[0]?.id ?? linkId(scope, id),
    replacedIds,
    messageIds: distinct([...chains.flatMap((each) => each.messageIds), ...references, id]),
    newest,
    sourceIds: distinct([...chains.flatMap((each) => each.sourceIds), source?.id ?? null]),
    incidentId: null,
  };
}

export function saveChain(records: Records, scope: string, chain: Chain): Write[] {
  const links = chain.messageIds
    .map((id) => ({ id: linkId(scope, id), chainId: chain.id }))
    .filter(({ id, chainId }) => records.get(LINKS, id)?.chainId !== chainId);
  return [put(CHAINS, chain), ...links.map((link) => put(LINKS, link))];
}

function headOf(incoming: Incoming): Head {
  const { id, sentAt, isElsewhere, geocodes, content } = incoming;
  const hasArea = content?.parts.some(({ area }) => !isEmptyArea(area)) ?? false;
  return { id, sentAt, isElsewhere, geocodes, hasArea, isEnding: isEnding(incoming) };
}

/**
 * An authority that splits an alert sends the pieces at one time: a cancel for some districts, and
 * updates for others. The piece that may concern the town comes first.
 */
function compareSiblings(a: Head, b: Head): number {
  const areApart =
    a.geocodes.length > 0 &&
    b.geocodes.length > 0 &&
    !a.geocodes.some((code) => b.geocodes.includes(code));
  const endingFirst = Number(b.isEnding) - Number(a.isEnding);

  return (
    Number(a.isElsewhere) - Number(b.isElsewhere) ||
    (areApart ? -endingFirst : endingFirst) ||
    Number(b.hasArea) - Number(a.hasArea)
  );
}

function linkId(scope: string, messageId: string): string {
  return derivedId('cap-link', scope, messageId);
}

function distinct<T>(values: T[]): T[] {
  return [...new Set(values)];
}
