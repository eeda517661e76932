import type { Area } from '../../../src/domain/geo/area';
import { outlineAround } from '../../../src/domain/geo/circle-outline';
import { polygonsOf } from '../../../src/domain/geo/plane';
import type { Position } from '../../../src/domain/geo/position';
import { identifierOf, writeAlert, type Bulletin } from './write-alert';

type Ring = { latitude: number; longitude: number }[];

export interface Container {
  id: string;
  payload: { message: string };
  geozone: Ring;
  exclusion_zones: Ring[];
}

/**
 * A container has one outline, so an alert with several is a list: one for each, with the texts
 * for that outline alone. A circle becomes a polygon around it. A cancel has an empty geozone.
 */
export function writeContainers(bulletin: Bulletin): Container | Container[] {
  const { alert } = bulletin;
  const id = identifierOf(alert.id, alert.version);

  const containers = alert.parts.flatMap((part) =>
    piecesOf(part.area).map(({ area, rings: [outline = [], ...holes] }) => ({
      id,
      payload: {
        message: writeAlert({ ...bulletin, alert: { ...alert, parts: [{ ...part, area }] } }),
      },
      geozone: ringOf(outline),
      exclusion_zones: holes.map(ringOf),
    })),
  );

  if (containers.length > 1)
    return containers.map((each, at) => ({ ...each, id: `${id}.${at + 1}` }));
  return (
    containers[0] ?? {
      id,
      payload: { message: writeAlert(bulletin) },
      geozone: [],
      exclusion_zones: [],
    }
  );
}

function piecesOf({ shape, circles }: Area): { area: Area; rings: Position[][] }[] {
  return [
    ...shape.map((polygon) => ({
      area: { shape: [polygon], circles: [] },
      rings: polygonsOf([polygon]).flat(),
    })),
    ...circles.map((circle) => ({
      area: { shape: [], circles: [circle] },
      rings: [outlineAround(circle)],
    })),
  ];
}

/** Closed, as CAP's polygons are. */
function ringOf(ring: readonly Position[]): Ring {
  const [first, last] = [ring[0], ring.at(-1)];
  const isOpen = first && (first.lat !== last?.lat || first.lon !== last.lon);
  return [...ring, ...(isOpen ? [first] : [])].map(({ lat, lon }) => ({
    latitude: lat,
    longitude: lon,
  }));
}
