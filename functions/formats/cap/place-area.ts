/** Puts a message's areas on the map: by their shapes, or else by the zones that their codes name. */
import { zonesNamedBy, type Geocode } from '../../../src/domain/alerts/incoming/geocodes';
import type { Gap } from '../../../src/domain/alerts/incoming/incoming';
import type { Area, AreaSketch } from '../../../src/domain/geo/area';
import { areaOfZones, buildArea } from '../../../src/domain/geo/build-area';
import { checkSketch } from '../../../src/domain/geo/check-area';
import type { Bounds } from '../../../src/domain/geo/position';
import { Refused, type Refusal } from '../../../src/domain/refusals/refusal';
import type { Zone } from '../../../src/domain/zones/zone';
import type { CapArea } from './cap-message';
import { parseCircle, parsePolygon } from './shapes';
import { oneLine, shorten } from './texts';

/** What is known of the town that a message arrives in. */
export interface Gazetteer {
  zones: readonly Zone[];
  geocodes: readonly Geocode[];
  bounds: Bounds | null;
}

export const NO_TOWN: Gazetteer = { zones: [], geocodes: [], bounds: null };

export interface Placed {
  area: Area;
  gaps: Omit<Gap, 'partId'>[];
}

const NO_SHAPES: AreaSketch = { polygons: [], circles: [], exclusions: [] };

export function placeAreas(areas: readonly CapArea[], gazetteer: Gazetteer): Placed {
  const built: Area[] = [];
  const zones = new Set<Zone>();
  const gaps: Placed['gaps'] = [];
  const looseExclusions = areas.filter((area) => !hasShapes(area)).flatMap((a) => a.exclusions);

  for (const area of withoutEchoes(areas)) {
    const drawn = drawShapes({ ...area, exclusions: [...area.exclusions, ...looseExclusions] });
    const named = drawn.area || drawn.fault ? [] : zonesNamedBy(area, gazetteer);
    if (drawn.area) built.push(drawn.area);
    for (const zone of named) zones.add(zone);

    const lack: Refusal = { code: hasShapes(area) ? 'cap_area_is_point' : 'cap_area_unplaced' };
    const refusal = drawn.fault ?? (drawn.area || named.length > 0 ? null : lack);
    const geocodes = drawn.fault ? [] : area.geocodes;
    if (refusal) gaps.push({ areaName: nameWithCodes(area), refusal, geocodes });
  }

  if (areas.length === 0) gaps.push({ areaName: '', refusal: { code: 'cap_area_unplaced' } });
  if (zones.size > 0) built.push(areaOfZones([...zones]));
  return { area: joinAreas(built), gaps };
}

/** In one order, so that the same ground in another order is no change of area. */
function joinAreas(areas: readonly Area[]): Area {
  const inOrder = <T>(items: T[]): T[] =>
    [...new Set(items.map((item) => JSON.stringify(item)))].sort().map((json) => JSON.parse(json));
  return {
    shape: inOrder(areas.flatMap(({ shape }) => shape)),
    circles: inOrder(areas.flatMap(({ circles }) => circles)),
  };
}

/** Whether the sender wrote something wrong, and did not merely leave the area open. */
export function isFault({ refusal: { code } }: { refusal: Refusal }): boolean {
  return code !== 'cap_area_unplaced' && code !== 'cap_area_is_point';
}

export function refuseBrokenAreas(gaps: Placed['gaps']): void {
  const fault = gaps.find(isFault)?.refusal;
  if (fault) throw new Refused(fault.code, fault.values);
}

export function hasShapes({ polygons, circles }: CapArea): boolean {
  return polygons.length + circles.length > 0;
}

/** Beside its polygons, the German weather service lists the districts that they cover. */
export function withoutEchoes(areas: readonly CapArea[]): CapArea[] {
  const isEcho = (area: CapArea): boolean =>
    !hasShapes(area) &&
    (area.exclusions.length > 0 || area.geocodes.some(({ name }) => name === 'WARNCELLID'));
  const isOutlined = areas.some(({ polygons }) =>
    polygons.some((text) => new Set(text.split(/\s+/, 50)).size > 2),
  );
  return areas.filter((area) => !isOutlined || !isEcho(area));
}

/** One broken shape does not spoil the others. One that encloses nothing is left out. */
function drawShapes(area: CapArea): { area?: Area; fault?: Refusal } {
  const faults: Refusal[] = [];
  function attempt<T>(work: () => T): T[] {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      if (error.refusal.code !== 'area_degenerate') faults.push(error.refusal);
      return [];
    }
  }
  const checked = (shapes: Partial<AreaSketch>): AreaSketch => {
    const sketch = { ...NO_SHAPES, ...shapes };
    checkSketch(sketch);
    return sketch;
  };
  const ringsOf = (texts: string[]): AreaSketch['polygons'] =>
    texts.flatMap((text) =>
      attempt(() => checked({ polygons: [[parsePolygon(text)]] }).polygons).flat(),
    );

  if (!hasShapes(area)) return {};
  const exclusions = ringsOf(area.exclusions).flat();
  // Without its hole, the area would warn those whom the sender spared.
  if (faults.length > 0) return { fault: faults[0] };

  const polygons = ringsOf(area.polygons);
  const circles = area.circles.flatMap((text) =>
    attempt(() => checked({ circles: [parseCircle(text)] }).circles).flat(),
  );
  const isEmpty = polygons.length + circles.length === 0;
  const [drawn] = isEmpty ? [] : attempt(() => buildArea({ polygons, circles, exclusions }));
  return { area: drawn, fault: faults[0] };
}

/** With the codes that an admin would have to map. */
function nameWithCodes({ description, geocodes }: CapArea): string {
  const codes = geocodes.map(({ name, value }) => `${name} ${value}`).join(', ');
  return oneLine(`${shorten(description ?? '', 200)} ${codes && `(${shorten(codes, 200)})`}`);
}
