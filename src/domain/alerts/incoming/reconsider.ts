/** Brings the waiting messages up to date with a changed setting. A setting never sends one. */
import { isEmptyArea } from '../../geo/area';
import { areaOfZones } from '../../geo/build-area';
import {
  idOf,
  put,
  recordType,
  remove,
  typeNameOf,
  type Records,
  type Write,
} from '../../records/records';
import { ZONES, type Zone } from '../../zones/zone';
import type { PartContent } from '../alert';
import { zonesNamedBy, type Geocode } from './geocodes';
import { hasExpired, INCOMING, isEnding, isWaiting, type Gap, type Incoming } from './incoming';

/** The ids of messages that have waited. All messages are too many to list. */
const HELD = recordType<{ id: string }>('cap-held');

/** Adds to the writes a mark for each message that they leave waiting. */
export function withHeldMarks(writes: Write[]): Write[] {
  const held = writes.filter(
    ({ key, value }) => typeNameOf(key) === INCOMING.name && isWaiting(value as Incoming),
  );
  return [...writes, ...held.map(({ key }) => put(HELD, { id: idOf(key) }))];
}

export function afterTrusting(records: Records, sourceId: string, now: number): Write[] {
  return reconsider(records, now, (incoming) =>
    incoming.outcome === 'untrusted' && incoming.source?.id === sourceId
      ? unblocked(incoming)
      : null,
  );
}

export function afterMapping(records: Records, geocodes: readonly Geocode[], now: number): Write[] {
  const town = { zones: records.list(ZONES), geocodes };
  const zonesOf = (gap: Gap): Zone[] =>
    zonesNamedBy({ geocodes: gap.geocodes ?? [], description: null }, town);

  return reconsider(records, now, (incoming) => {
    const { content, gaps, outcome } = incoming;
    const filled = gaps.filter((gap) => zonesOf(gap).length > 0);
    if (!content || filled.length === 0) return null;

    const parts = content.parts.map((part) =>
      withZones(part, filled.filter(({ partId }) => partId === part.id).flatMap(zonesOf)),
    );
    const left = gaps.filter((gap) => !filled.includes(gap));
    const placed = { ...incoming, content: { ...content, parts }, gaps: left };
    return outcome === 'no-area' ? unblocked(placed) : placed;
  });
}

function reconsider(
  records: Records,
  now: number,
  change: (incoming: Incoming) => Incoming | null,
): Write[] {
  return records.list(HELD).flatMap(({ id }) => {
    const incoming = records.get(INCOMING, id);
    const hasLapsed = incoming && !isEnding(incoming) && hasExpired(incoming, now);
    if (!incoming || !isWaiting(incoming) || hasLapsed) return remove(HELD, id);

    const changed = change(incoming);
    return changed ? put(INCOMING, changed) : [];
  });
}

function withZones(part: PartContent, zones: Zone[]): PartContent {
  if (zones.length === 0) return part;
  const { shape } = areaOfZones([...new Set(zones)]);
  return { ...part, area: { ...part.area, shape: [...part.area.shape, ...shape] } };
}

function unblocked(incoming: Incoming): Incoming {
  const hasArea = incoming.content?.parts.some(({ area }) => !isEmptyArea(area));
  return { ...incoming, outcome: hasArea || isEnding(incoming) ? 'ready' : 'no-area' };
}
