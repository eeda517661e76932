import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readZones } from '../../../functions/formats/zones/read-zones';
import { holds, sketch } from '../../../tests/support/area-samples';
import { shapeOf } from '../../../tests/support/rule-town';
import { sharedFile, skipWithoutSharedData } from '../../../tests/support/shared-data';
import { outlineOf } from '../zones/measure';
import type { Area } from './area';
import { squareMetersOf } from './area-size';
import { areaOfZones, buildArea, sketchOf } from './build-area';
import { checkAreas } from './check-area';
import { coveringArea } from './covering-area';
import { groundOf, subtract } from './ground';
import { plainRings } from './plain-rings';
import { polygonsOf } from './plane';

function capRings(xml: string, pattern: RegExp) {
  return [...xml.matchAll(pattern)].map(([, text]) =>
    text!
      .trim()
      .split(/\s+/)
      .map((pair) => {
        const [lat, lon] = pair.split(',').map(Number);
        return { lat: lat!, lon: lon! };
      }),
  );
}

function expectToTravel(area: Area, mostGrowth: number): void {
  const plain = buildArea(sketch({ polygons: plainRings(area).map((ring) => [ring]) }));
  const cover = coveringArea(area, 300);
  checkAreas([area]);
  checkAreas([cover]);

  expect(squareMetersOf(plain) / squareMetersOf(area)).toBeCloseTo(1, 4);
  expect(squareMetersOf(cover) / squareMetersOf(area)).toBeLessThan(mostGrowth);
  expect(
    polygonsOf(area.shape)
      .flat(2)
      .filter((corner) => !holds(cover, corner)),
  ).toEqual([]);
}

describe.skipIf(skipWithoutSharedData)('real areas', { timeout: 120_000 }, () => {
  it.each([
    ['dwd-exclude-polygon.xml', 32],
    ['mowas-cancel.xml', 225],
    ['nws-18-polygons.xml', 18],
    ['inmet-brazil.xml', 1],
  ])('builds the polygons of %s, splits them and covers them', (file, count) => {
    const xml = readFileSync(sharedFile(`cap/${file}`), 'utf8');
    const polygons = capRings(xml, /<polygon>([^<]+)/g).map((ring) => [ring]);
    const exclusions = capRings(xml, /EXCLUDE_POLYGON<\/valueName>\s*<value>([^<]+)/g);

    expect(polygons).toHaveLength(count);
    expectToTravel(buildArea(sketch({ polygons, exclusions })), 1.2);
  });

  it.each([
    'boundaries/berlin-boroughs.geojson',
    'boundaries/bhubaneswar-police-areas.kml',
    'boundaries/faridabad-wards.kml',
    'boundaries/fiji-antimeridian.geojson',
    'boundaries/munich-districts-epsg25832.geojson',
    'boundaries/nyc-boroughs-shapefile.zip',
    'city/porto-alegre/areas.geojson',
  ])('covers the true ground of %s from the outlines that a phone holds', async (path) => {
    const { features } = await readZones(readFileSync(sharedFile(path)), { fileName: path });
    const shapes = features.map(({ geometry: { type, coordinates } }) =>
      type === 'Polygon' ? shapeOf(coordinates) : shapeOf(...coordinates),
    );
    const zones = shapes.map((shape) => ({ shape: outlineOf(shape) }));
    const area = buildArea(sketchOf(areaOfZones(zones)));

    const [truth, warned] = [shapes.flat(), area.shape].map((shape) =>
      groundOf(polygonsOf(shape), 170e6),
    );
    expect(subtract(truth!, warned!)).toEqual([]);
    for (const zone of zones) checkAreas([areaOfZones([zone])]);
    expectToTravel(area, 1.4);
  });
});
