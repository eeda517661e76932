/** Acts on a message that a person or a trusted source stands behind. */
import { isEmptyArea } from '../../geo/area';
import { put, type Records, type Write } from '../../records/records';
import type { AlertContent } from '../alert';
import {
  cancelIncident,
  INCIDENTS,
  messageId,
  openIncident,
  reviseIncident,
  type Incident,
  type Sender,
} from '../incident';
import { ACCEPTED, chainsOf, joinChains, saveChain, type Chain } from './chain';
import { withinPartLimit } from './gather';
import {
  INCOMING,
  isEnding,
  isOpen,
  ORIGINS,
  type Gap,
  type Incoming,
  type Outcome,
} from './incoming';

export interface Warrant {
  sender: Sender;
  /** An operator has read it and decided. */
  isReleased: boolean;
  /** For the incident, should the message open one. */
  newIncidentId: string;
}

interface Effect {
  outcome: Outcome;
  incidentId: string | null;
  writes: Write[];
}

export function acceptMessage(records: Records, incoming: Incoming, warrant: Warrant): Write[] {
  const isByPerson = warrant.sender.accountId !== null;
  const isForeign = ({ sourceIds }: Chain): boolean =>
    !isByPerson && !sourceIds.includes(incoming.source?.id ?? null);

  // What another source has only announced must not hold this one's alert back.
  const chains = acceptedChainsOf(records, incoming).filter(
    (each) => each.incidentId !== null || !isForeign(each),
  );
  const chain = joinChains(ACCEPTED, chains, incoming);
  const incidents = incidentsOf(records, incoming, chains, chain.newest.id);
  const [incident] = incidents;

  if (chains.some(isForeign) || (!isByPerson && incoming.ownIncidentIds.length > 0)) {
    const outcome = chain.newest.id === incoming.id ? 'other-source' : 'replaced';
    return [put(INCOMING, { ...incoming, outcome, incidentId: incident?.id ?? null })];
  }

  const isWithdrawn = chains.some(
    (each) => each.incidentId === incident?.id && !each.newest.isEnding && !isStanding(incident),
  );
  const effect =
    chain.newest.id === incoming.id
      ? effectOf(incoming, incident, warrant, isWithdrawn && !isByPerson)
      : { outcome: 'replaced' as const, incidentId: incident?.id ?? null, writes: [] };
  const { outcome, incidentId } = effect;
  const ended = incidents.slice(chain.newest.isEnding ? 0 : 1).filter(isStanding);

  return [
    ...effect.writes,
    ...ended.flatMap((each) => cancelIncident(each, warrant.sender)),
    ...saveChain(records, ACCEPTED, { ...chain, incidentId }),
    ...retireReplaced(records, chain, ({ id }) => id !== incoming.id),
    put(INCOMING, { ...incoming, outcome, incidentId }),
  ];
}

export function acceptedChainsOf(records: Records, { id, references }: Incoming): Chain[] {
  return chainsOf(records, ACCEPTED, [id, ...references]);
}

/** First the one that goes on: one that stands, and if it can be the newest message's. */
export function incidentsOf(
  records: Records,
  { ownIncidentIds }: Incoming,
  chains: readonly Chain[],
  newestId: string,
): Incident[] {
  const ofNewest = chains.filter(({ newest }) => newest.id === newestId);
  const ids = [...ofNewest, ...chains].flatMap(({ incidentId }) => incidentId ?? []);
  return [...new Set([...ids, ...ownIncidentIds])]
    .flatMap((id) => records.get(INCIDENTS, id) ?? [])
    .sort((a, b) => Number(isStanding(b)) - Number(isStanding(a)));
}

export function isStanding(incident: Incident | undefined): boolean {
  return incident !== undefined && !incident.alert.isCancelled;
}

/** Takes what the chain's newest message has replaced out of the operators' queue. */
export function retireReplaced(
  records: Records,
  { messageIds, newest }: Chain,
  mayRetire: (incoming: Incoming) => boolean,
): Write[] {
  return messageIds
    .flatMap((id) => (id === newest.id ? [] : (records.get(INCOMING, id) ?? [])))
    .filter((each) => isOpen(each) && mayRetire(each))
    .map((each) => put(INCOMING, { ...each, outcome: 'replaced' }));
}

function effectOf(
  incoming: Incoming,
  incident: Incident | undefined,
  { sender, isReleased, newIncidentId }: Warrant,
  isWithdrawn: boolean,
): Effect {
  const only = (outcome: Outcome): Effect => ({
    outcome,
    incidentId: incident?.id ?? null,
    writes: [],
  });

  if (isEnding(incoming)) return only(isStanding(incident) ? 'cancelled' : idleOutcome(incoming));
  if (!incoming.content) return only('no-effect');
  if (!isReleased) {
    const isFromAfar = incoming.isElsewhere && incoming.source !== null;
    if (isFromAfar && !isStanding(incident)) return only('elsewhere');
    if (incoming.nature !== 'public') return only(privateOutcome(incoming));
    if (isWithdrawn) return only('withdrawn');
    if (incoming.isStale) return only('stale');
  }

  const { content, gaps } = placeParts(incoming.content, incoming.gaps, incident);
  if (content.parts.length === 0) return only('no-area');

  const id = incident?.id ?? newIncidentId;
  const version = (incident?.alert.version ?? 0) + 1;
  const outcome = gaps.length === 0 ? 'published' : 'partly-published';
  return {
    outcome: incoming.nature === 'public' ? outcome : 'passed-to-staff',
    incidentId: id,
    writes: [
      ...(incident ? reviseIncident(incident, content, sender) : openIncident(id, content, sender)),
      put(ORIGINS, { id: messageId(id, version), citation: incoming.citation }),
    ],
  };
}

/** Of an ending that finds no alert to end. */
export function idleOutcome({ type }: Incoming): Outcome {
  return type === 'cancel' ? 'no-effect' : 'expired';
}

export function privateOutcome({ nature }: Incoming): Outcome {
  return nature === 'restricted' ? 'restricted' : 'test';
}

/**
 * A part's id comes from how its area was described. So where a part has a gap and the incident
 * has that part already, the area that an operator gave it then still holds.
 */
function placeParts(
  content: AlertContent,
  gaps: readonly Gap[],
  incident: Incident | undefined,
): { content: AlertContent; gaps: Gap[] } {
  const known = new Map(incident?.alert.parts.map(({ id, area }) => [id, area]));
  const parts = content.parts.map((part) => {
    const hasGap = gaps.some(({ partId }) => partId === part.id);
    return { ...part, area: (hasGap && known.get(part.id)) || part.area };
  });
  const isRedrawn = (partId: string): boolean => {
    const asRead = content.parts.find(({ id }) => id === partId)?.area;
    return known.has(partId) && JSON.stringify(known.get(partId)) !== JSON.stringify(asRead);
  };

  return {
    content: { ...content, parts: withinPartLimit(parts.filter(({ area }) => !isEmptyArea(area))) },
    gaps: gaps.filter(({ partId }) => !isRedrawn(partId)),
  };
}
