/** An untrusted source's message changes no alert. It changes only what that source has waiting. */
import { put, type Records, type Write } from '../../records/records';
import {
  acceptedChainsOf,
  idleOutcome,
  incidentsOf,
  isStanding,
  privateOutcome,
  retireReplaced,
} from './accept';
import { chainsOf, joinChains, saveChain } from './chain';
import { INCOMING, isEnding, type Incoming, type Outcome } from './incoming';

export function queueMessage(records: Records, incoming: Incoming, sourceId: string): Write[] {
  const linked = chainsOf(records, sourceId, [incoming.id, ...incoming.references]);
  const chain = joinChains(sourceId, linked, incoming);
  const isNewest = chain.newest.id === incoming.id;
  const isOwn = (each: Incoming): boolean =>
    each.source?.id === sourceId && each.outcome !== 'partly-published';

  // An older message can be the link between the newest and an alert that was released.
  const newest = isNewest ? incoming : records.get(INCOMING, chain.newest.id);
  const isUndecided = isNewest || (newest && isOwn(newest) && UNDECIDED.includes(newest.outcome));
  const references = chain.messageIds.filter((id) => id !== chain.newest.id);

  return [
    ...saveChain(records, sourceId, chain),
    ...retireReplaced(records, chain, isOwn),
    ...(isNewest ? [] : [put(INCOMING, { ...incoming, outcome: 'replaced' })]),
    ...(newest && isUndecided ? [put(INCOMING, queued(records, { ...newest, references }))] : []),
  ];
}

const UNDECIDED: Outcome[] = ['untrusted', 'stale', 'no-effect', 'expired', 'elsewhere'];

function queued(records: Records, incoming: Incoming): Incoming {
  const chains = acceptedChainsOf(records, incoming);
  const incident = incidentsOf(records, incoming, chains, incoming.id).find(
    (each) => isStanding(each) && each.alert.expiresAt > incoming.receivedAt,
  );
  const outcome = outcomeOf(incoming, incident !== undefined);
  return { ...incoming, outcome, incidentId: incident?.id ?? null };
}

function outcomeOf(incoming: Incoming, changesAlert: boolean): Outcome {
  if (isEnding(incoming)) return changesAlert ? 'untrusted' : idleOutcome(incoming);
  if (!incoming.content) return 'no-effect';
  if (incoming.isElsewhere && !changesAlert) return 'elsewhere';
  if (incoming.nature !== 'public') return privateOutcome(incoming);
  return incoming.isStale ? 'stale' : 'untrusted';
}
