/** Reads a CAP message against what the town knows: its zones, and what it has sent and received. */
import { INCIDENTS } from '../../../../src/domain/alerts/incident';
import {
  INCOMING,
  type Incoming,
  type OutsideMessage,
} from '../../../../src/domain/alerts/incoming/incoming';
import { isRepeat } from '../../../../src/domain/alerts/incoming/incoming-actions';
import { fileMessage } from '../../../../src/domain/alerts/incoming/renditions';
import { GEOCODES, type Source } from '../../../../src/domain/alerts/incoming/sources';
import { boundsAround } from '../../../../src/domain/geo/position';
import type { Records } from '../../../../src/domain/records/records';
import { townOf } from '../../../../src/domain/town/town';
import { ZONES } from '../../../../src/domain/zones/zone';
import type { CapMessage } from '../../../formats/cap/cap-message';
import {
  headingOf,
  idOf,
  originOf,
  outsideMessageOf,
  parseReference,
  referencesOf,
} from '../../../formats/cap/outside-message';
import type { Gazetteer } from '../../../formats/cap/place-area';
import { incidentIdIn } from '../../../formats/cap/write-alert';
import type { Services } from '../../services';

export type Understood =
  | { is: 'new'; message: OutsideMessage }
  | { is: 'repeat'; earlier: Incoming }
  /** The town's own message, come back directly or by way of another town. */
  | { is: 'own'; incidentId: string };

export function readGazetteer({ read }: Services): Promise<Gazetteer> {
  return read((records) => {
    const zones = records.list(ZONES);
    const mapBounds = townOf(records).basemap?.bounds;
    return {
      zones,
      geocodes: records.get(GEOCODES, 'this')?.geocodes ?? [],
      bounds: boundsAround([
        ...zones.map(({ bounds }) => bounds),
        ...(mapBounds ? [mapBounds] : []),
      ]),
    };
  });
}

/** `source` is `null` for what a person sends in. */
export async function understand(
  services: Services,
  cap: CapMessage,
  source: Source | null,
  gazetteer: Gazetteer,
): Promise<Understood> {
  const now = services.now();
  const heading = headingOf(cap, now);
  const { nature, type } = heading;
  const citation = originOf(cap);
  const origin = citation === undefined ? undefined : parseReference(citation);
  const named = type === 'alert' || nature !== 'public' ? [] : referencesOf(cap);

  const known = await services.read((records) => ({
    echoes: ownIncidentIds(records, [cap.identifier ?? '', origin?.identifier ?? '']),
    targets: ownIncidentIds(
      records,
      named.map(({ identifier }) => identifier),
    ),
    earlier: fileMessage(records, heading, source?.id ?? null).twin,
    original: origin && records.get(INCOMING, idOf(nature, origin)),
  }));

  const [incidentId] = known.echoes;
  if (incidentId) return { is: 'own', incidentId };
  if (known.original) return { is: 'repeat', earlier: known.original };
  if (known.earlier && isRepeat(known.earlier, source)) {
    return { is: 'repeat', earlier: known.earlier };
  }

  const message = outsideMessageOf(cap, { now, gazetteer, isFromFeed: source !== null });
  return { is: 'new', message: { ...message, ownIncidentIds: known.targets } };
}

function ownIncidentIds(records: Records, identifiers: string[]): string[] {
  const ids = identifiers.flatMap((identifier) => incidentIdIn(identifier) ?? []);
  return [...new Set(ids)].filter((id) => records.get(INCIDENTS, id));
}
