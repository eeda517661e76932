/** Containers that come one by one each bring a piece of an alert's area. This keeps them all. */
import { isEmptyArea } from '../../geo/area';
import { checkAreas } from '../../geo/check-area';
import type { Records } from '../../records/records';
import { Refused } from '../../refusals/refusal';
import {
  ALERT_LIMITS,
  SEVERITIES,
  severityOf,
  type AlertContent,
  type PartContent,
} from '../alert';
import { ACCEPTED, chainsOf } from './chain';
import { hasExpired, INCOMING, isEnding, wasActedOn, type Incoming } from './incoming';
import { isCoveredBy, mayBuildOn } from './renditions';

const MAX_DIGESTS = 1_000;

/** The message with what the other containers of it, or of the one that it updates, have brought. */
export function gather(records: Records, arrival: Incoming, base: Incoming | undefined): Incoming {
  const { rendition, content } = arrival;
  if (!rendition) return arrival;

  const partIds = content?.parts.map(({ id }) => id) ?? [];
  const incoming = {
    ...arrival,
    digests: [...new Set([...(base?.digests ?? []), rendition.digest])].slice(-MAX_DIGESTS),
    holdings: [{ containerIds: rendition.containerIds, partIds }],
  };
  if (!content) return incoming;
  if (base) return isCurrent(base, incoming) ? withPiecesOf(base, incoming, content) : incoming;
  return isEnding(incoming) ? incoming : withUpdatedPieces(records, incoming, content);
}

/** Beyond the limit of an alert, parts that say the same become one. */
export function withinPartLimit(parts: PartContent[]): PartContent[] {
  if (parts.length <= ALERT_LIMITS.parts) return parts;

  const bySaying = new Map<string, PartContent>();
  for (const part of parts) {
    const saying = JSON.stringify([part.sign, part.severity, part.texts]);
    const twin = bySaying.get(saying);
    const shape = [...(twin?.area.shape ?? []), ...part.area.shape];
    const circles = [...(twin?.area.circles ?? []), ...part.area.circles];
    bySaying.set(saying, { ...(twin ?? part), area: { shape, circles } });
  }
  if (bySaying.size <= ALERT_LIMITS.parts) return [...bySaying.values()];
  throw new Refused('cap_too_many', {
    limit: ALERT_LIMITS.parts,
    things: 'different instructions',
  });
}

function isCurrent(earlier: Incoming, incoming: Incoming): boolean {
  const isHeldAsStale = earlier.isStale && !wasActedOn(earlier) && !incoming.isStale;
  return (
    earlier.outcome !== 'dismissed' && !isHeldAsStale && !hasExpired(earlier, incoming.receivedAt)
  );
}

/** One container of an update cannot tell whether others follow, so its text goes to every piece. */
function withUpdatedPieces(records: Records, incoming: Incoming, content: AlertContent): Incoming {
  const { references, rendition, source } = incoming;
  const newestIds = chainsOf(records, ACCEPTED, references).map(({ newest }) => newest.id);
  const [earlier] = [...newestIds, ...references]
    .flatMap((id) => records.get(INCOMING, id) ?? [])
    .filter((each) => mayBuildOn(each, source?.id ?? null))
    .sort((a, b) => b.sentAt - a.sentAt);
  const [lead] = content.parts;
  if (!earlier?.content || !lead || !isCurrent(earlier, incoming)) return incoming;

  const holdings = earlier.holdings ?? [];
  const isBare = incoming.geocodes.length === 0 && incoming.gaps.every(isUnplaced);
  const namesNoArea = isBare && content.parts.every(({ area }) => isEmptyArea(area));
  const isWholeList = (rendition?.containerIds.length ?? 0) > 1;
  const parts = earlier.content.parts.map(({ id, area, areaName }) => ({
    ...lead,
    id,
    area,
    areaName,
  }));
  const updated = { ...content, parts };

  if (namesNoArea && holdings.some(({ containerIds }) => containerIds.length > 0)) {
    const { gaps, isElsewhere } = earlier;
    return { ...incoming, content: updated, gaps, isElsewhere, holdings };
  }
  if (holdings.length < 2 || isWholeList) return incoming;
  return withPiecesOf({ ...earlier, content: updated }, incoming, content);
}

function isUnplaced({ refusal }: Incoming['gaps'][number]): boolean {
  return refusal.code === 'cap_area_unplaced';
}

function withPiecesOf(earlier: Incoming, incoming: Incoming, content: AlertContent): Incoming {
  const containerIds = incoming.rendition?.containerIds ?? [];
  const isOwn = (partId: string): boolean => content.parts.some(({ id }) => id === partId);
  const holdings = (earlier.holdings ?? [])
    .filter((each) => !isCoveredBy(each.containerIds, containerIds))
    .map((each) => ({ ...each, partIds: each.partIds.filter((id) => !isOwn(id)) }))
    .filter(({ partIds }) => partIds.length > 0);
  if (!earlier.content || holdings.length === 0) return incoming;

  const keptIds = new Set(holdings.flatMap(({ partIds }) => partIds));
  const parts = earlier.content.parts.filter(({ id }) => keptIds.has(id));
  return {
    ...incoming,
    sentAt: Math.max(earlier.sentAt, incoming.sentAt),
    content: joinContents({ ...earlier.content, parts }, content),
    gaps: [...earlier.gaps.filter(({ partId }) => keptIds.has(partId)), ...incoming.gaps],
    isElsewhere: earlier.isElsewhere && incoming.isElsewhere,
    holdings: [...holdings, ...(incoming.holdings ?? [])],
  };
}

function joinContents(earlier: AlertContent, later: AlertContent): AlertContent {
  const rated = [earlier, later].flatMap((content) =>
    content.parts.map((part) => ({ ...part, severity: severityOf(content, part) })),
  );
  const severity =
    SEVERITIES.findLast((word) => rated.some((part) => part.severity === word)) ?? later.severity;
  const parts = rated.map(({ severity: own, ...part }) =>
    own === severity ? part : { ...part, severity: own },
  );
  checkAreas(withinPartLimit(parts).map(({ area }) => area));

  return {
    ...later,
    // One piece's all-clear must not pass for that of the others.
    phase: later.phase === 'over' ? earlier.phase : later.phase,
    severity,
    startsAt: Math.min(earlier.startsAt, later.startsAt),
    expiresAt: Math.max(earlier.expiresAt, later.expiresAt),
    parts,
  };
}
