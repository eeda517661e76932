/** What `hereabouts inspect cap` prints. Lists and counts have an item for every info block. */
import { isEmptyArea } from '../../../src/domain/geo/area';
import { placementIn } from '../../../src/domain/geo/placement';
import type { Position } from '../../../src/domain/geo/position';
import { describeRefusal } from '../../../src/domain/refusals/refusal';
import type { CapMessage } from './cap-message';
import { eventOf } from './codes';
import { groupInfos, partsOf } from './parts';
import { NO_TOWN, refuseBrokenAreas } from './place-area';
import { messagesIn, readCap } from './read-cap';

interface InspectOptions {
  at?: Position;
  encoding?: string;
}

export function inspectCap(bytes: Uint8Array, { at, encoding }: InspectOptions = {}): object {
  const warnings: string[] = [];
  const document = readCap(bytes, { encoding, warn: (warning) => warnings.push(warning) });
  const alerts = messagesIn(document).map((message) =>
    summaryOf(message, at, 'entries' in document),
  );
  const { kind } = document;
  const inside = at && { inside: alerts.some((alert) => alert.inside) };

  if ('entries' in document) {
    const links = document.entries.flatMap(({ link }) => link ?? []);
    const entries = document.entries.length;
    return { kind, entries, embeddedAlerts: alerts, links, ...inside, warnings };
  }
  if (alerts.length === 1) return { kind, ...alerts[0], warnings };
  return { kind, embeddedAlerts: alerts, ...inside, warnings };
}

/** A broken area is refused, as an import would refuse it. In a feed it is only listed. */
function summaryOf(
  message: CapMessage,
  at: Position | undefined,
  isInFeed: boolean,
): { inside?: boolean } {
  const { infos, codes, note, ...heading } = message;
  const areas = infos.flatMap((info) => info.areas);
  const total = (count: (area: (typeof areas)[number]) => number): number =>
    areas.reduce((sum, area) => sum + count(area), 0);

  const placed = partsOf(groupInfos(infos), ['public'], NO_TOWN);
  if (!isInFeed && message.msgType !== 'Cancel')
    refuseBrokenAreas(placed.flatMap(({ gaps }) => gaps));
  const ground = placed.map(({ part }) => part.area).filter((area) => !isEmptyArea(area));
  const fix = at && { ...at, accuracyMeters: 0 };

  const summary = {
    ...heading,
    infos: infos.length,
    languages: infos.map(({ language }) => language),
    areas: areas.length,
    polygons: total(({ polygons }) => polygons.length),
    circles: total(({ circles }) => circles.length),
    emptyShapes: total(({ emptyShapeCount }) => emptyShapeCount),
    geocodes: total(({ geocodes, exclusions }) => geocodes.length + exclusions.length),
    expires: infos.map(({ expires }) => expires),
    event: infos.length > 0 ? eventOf(infos) : null,
    parts: placed.map(({ part: { areaName, severity, sign, texts }, gaps }) => ({
      areaName,
      severity,
      sign,
      texts,
      unplaced: gaps.map((gap) => ({ area: gap.areaName, reason: describeRefusal(gap.refusal) })),
    })),
    hasArea: ground.length > 0,
  };
  return {
    ...summary,
    ...(fix && { inside: ground.some((area) => placementIn(area, fix) !== 'outside') }),
  };
}
