import { readFileSync } from 'node:fs';
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { dbfFile, shpFile, square } from '../../../tests/support/map-files';
import { sharedFile, skipWithoutSharedData } from '../../../tests/support/shared-data';
import { readZones, type Zones } from './read-zones';

const bytesOf = (content: unknown) =>
  content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
const read = (content: unknown, options = {}) =>
  readZones(bytesOf(content), { fileName: 'wards.dat', ...options });
const namesOf = (zones: Zones) => zones.features.map((zone) => zone.properties.name);
const namesAt = (zones: Zones, lat: number, lon: number) =>
  zones.features
    .filter((zone) => booleanPointInPolygon([lon, lat], zone))
    .map((zone) => zone.properties.name);

const polygon = (...coordinates: unknown[]) => ({ type: 'Polygon', coordinates });
const feature = (properties: object, geometry: unknown = polygon(square(10, 50, 1))) => ({
  type: 'Feature',
  properties,
  geometry,
});
const collection = (...features: unknown[]) => ({ type: 'FeatureCollection', features });
const kml = (name: string, corners = '10,50 10,51 11,51 11,50') =>
  `<kml><Placemark><name>${name}</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${corners}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;
const shp = shpFile([[square(10, 50, 1)]]);
const metres = square(691_000, 5_334_000, 1000);

describe.skipIf(skipWithoutSharedData)('real boundaries', () => {
  it.each([
    ['boundaries/berlin-boroughs.geojson', 12, 52.5163, 13.3777, 'Mitte'],
    ['boundaries/munich-districts-epsg25832.geojson', 27, 48.1374, 11.5755, 'Altstadt-Lehel'],
    ['boundaries/nyc-boroughs-shapefile.zip', 5, 40.758, -73.9855, 'Manhattan'],
    ['boundaries/nyc-boroughs-shapefile.zip', 5, 40.6602, -73.969, 'Brooklyn'],
    ['boundaries/bhubaneswar-police-areas.kml', 17, 20.2382, 85.8338, 'Lingaraj Police Station'],
    ['boundaries/faridabad-wards.kml', 40, 28.31245, 77.31611, '40'],
    ['boundaries/fiji-antimeridian.geojson', 1, -17.8, 178, 'Fiji'],
    ['boundaries/fiji-antimeridian.geojson', 1, -16.3, -179.93, 'Fiji'],
    ['city/porto-alegre/municipality.geojson', 1, -30.05, -51.2, 'Porto Alegre'],
    ['city/porto-alegre/areas.geojson', 42, -30.027565, -51.227811, '4314902004013'],
    ['city/porto-alegre/areas.geojson', 42, -30.034038, -51.240947, '4314902004010'],
    ['city/porto-alegre/areas.geojson', 42, -30.023285, -51.218856, null],
  ])('%s has %i zones, and %f, %f lies in %s', async (path, count, lat, lon, name) => {
    const zones = await read(readFileSync(sharedFile(path)));
    expect(zones.features).toHaveLength(count);
    expect(namesAt(zones, lat, lon)).toEqual(name ? [name] : []);
    expect(zones.warnings).toEqual([]);
  });
});

describe('GeoJSON and KML', () => {
  it('takes a bare geometry, named after its file', async () => {
    expect(namesAt(await read(polygon(square(10, 50, 1))), 50.5, 10.5)).toEqual(['wards']);
  });

  it('keeps the areas of a GeometryCollection, and says which rows it skipped', async () => {
    const point = { type: 'Point', coordinates: [1, 2] };
    const geometries = [point, polygon(square(0, 0, 1)), polygon(square(5, 5, 1).slice(0, 4))];
    const zones = await read(
      collection(
        feature({ name: 'Pin' }, point),
        feature({ name: 'Isles', code: 7 }, { type: 'GeometryCollection', geometries }),
        feature(
          { name: 'Broken' },
          polygon([
            [0, 0],
            [null, 1],
            [1, 1],
          ]),
        ),
      ),
    );
    expect(zones.features).toEqual([
      feature(
        { name: 'Isles', code: 7 },
        { type: 'MultiPolygon', coordinates: [[square(0, 0, 1)], [square(5, 5, 1)]] },
      ),
    ]);
    expect(zones.skipped).toEqual([
      { row: 1, reason: 'It is a point, not an area.' },
      { row: 3, reason: 'Its coordinates are not rings of number pairs.' },
    ]);
  });

  it('cuts a zone that crosses the 180th meridian', async () => {
    const zones = await read(
      polygon([
        [179, 0],
        [-179, 0],
        [-179, 1],
        [179, 1],
      ]),
    );
    expect([179.5, -179.5, 0].map((lon) => namesAt(zones, 0.5, lon).length)).toEqual([1, 1, 0]);
  });

  it('gives unnamed rows names of their own, and warns', async () => {
    const zones = await read(
      collection(feature({ name: 'Quay' }), feature({}), feature({ name: ' ' })),
    );
    expect(namesOf(zones)).toEqual(['Quay', 'wards 2', 'wards 3']);
    expect(zones.warnings).toEqual(['2 zones have no name, and are named after "wards".']);
  });

  it('follows --name-column in any case, and lists the columns when it is wrong', async () => {
    const file = feature({ name: 'Quay', Code: 12 });
    expect(namesOf(await read(file, { nameColumn: 'code' }))).toEqual(['12']);
    await expect(read(file, { nameColumn: 'title' })).rejects.toThrow('one of: name, Code');
  });

  it.each([
    ['spaces after commas', kml('A & B', '10, 50, 0 10, 51, 0\n11, 51, 0 11, 50, 0')],
    ['an undeclared prefix', kml('A &amp; B').replace('<kml>', '<kml xsi:schemaLocation="x">')],
    ['prefixed tags', kml('A &amp; B').replace(/<(\/?)/g, '<$1k:')],
    ['a KMZ', zipSync({ 'doc.kml': bytesOf(kml('A &amp; B')) })],
  ])('reads KML with %s', async (_, file) => {
    expect(namesAt(await read(file), 50.5, 10.5)).toEqual(['A & B']);
  });

  it.each([
    ['utf-8', 'São João', '\ufeff'],
    ['utf-16le', 'São João', '\ufeff'],
    ['utf-16be', 'São João', ''],
    ['windows-1252', 'Cœur d’Alène', ''],
    ['iso-8859-2', 'Łódź', '<?xml version="1.0" encoding="ISO-8859-2"?>'],
    ['utf-8', 'Łódź', '\n<?xml version="1.0" encoding="ISO-8859-2"?>'],
  ])('decodes %s: %s', async (encoding, name, start) => {
    expect(namesOf(await read(iconv.encode(start + kml(name), encoding)))).toEqual([name]);
  });

  it('keeps UTF-8 that has one stray byte', async () => {
    const file = Buffer.concat([
      bytesOf(kml('Süd Köpenick')),
      Buffer.from('<!-- \xe9 -->', 'latin1'),
    ]);
    expect(namesOf(await read(file))).toEqual(['Süd Köpenick']);
  });

  it("takes Python's NaN, a last comma and an empty crs", async () => {
    const text = JSON.stringify({ ...feature({ name: 'NaN, ]', people: 'X' }), crs: {} });
    const zones = await read(text.replace('"X"', 'NaN,'));
    expect(zones.features[0]!.properties).toEqual({ name: 'NaN, ]', people: null });
  });

  it('takes one feature to a line', async () => {
    const lines = ['Quay', 'Heath'].map((name) => JSON.stringify(feature({ name })));
    expect(namesOf(await read(lines.join('\r\n')))).toEqual(['Quay', 'Heath']);
  });

  it('warns when it guesses the encoding, and follows --encoding', async () => {
    const file = iconv.encode(kml('Łódź'), 'windows-1250');
    expect((await read(file)).warnings[0]).toContain('--encoding');
    const told = await read(file, { encoding: 'windows-1250' });
    expect([namesOf(told), told.warnings]).toEqual([['Łódź'], []]);
  });
});

describe('Shapefiles', () => {
  it('finds the parts in a folder, in any case, among the files that a Mac adds', async () => {
    const zones = await read(
      zipSync({
        'export/Wards.SHP': shp,
        'export/wards.Dbf': dbfFile(['Центр'], 'windows-1251'),
        'export/WARDS.CPG': bytesOf('ANSI 1251\r\n'),
        '__MACOSX/export/._Wards.SHP': bytesOf('junk'),
      }),
    );
    expect(namesAt(zones, 50.5, 10.5)).toEqual(['Центр']);
  });

  it("takes the code page from the table's header, and leaves out deleted rows", async () => {
    const zones = await read(
      zipSync({
        'a.shp': shpFile([[square(0, 0, 1)], [square(10, 50, 1)]]),
        'a.dbf': dbfFile([null, 'Süd'], 'cp850', 2),
      }),
    );
    expect([namesOf(zones), namesAt(zones, 50.5, 10.5)]).toEqual([['Süd'], ['Süd']]);
  });

  it('tells holes and islands by nesting, whatever their winding and order', async () => {
    const rings = [square(2, 2, 6), square(4, 4, 2), square(0, 0, 10)];
    const zones = await read(zipSync({ 'a.shp': shpFile([rings]) }));
    expect([1, 3, 5].map((at) => namesAt(zones, at, at).length)).toEqual([1, 0, 1]);
  });

  it('reads each layer in its own projection, and keeps their names apart', async () => {
    const zones = await read(
      zipSync({
        'wards.shp': shp,
        'wards.dbf': dbfFile(['1']),
        'beats.shp': shpFile([[metres]]),
        'beats.dbf': dbfFile(['1']),
        'beats.prj': bytesOf('EPSG:25832'),
      }),
    );
    expect(namesAt(zones, 50.5, 10.5)).toEqual(['1 (wards)']);
    expect(namesAt(zones, 48.1374, 11.5755)).toEqual(['1 (beats)']);
  });

  it('takes --projection in place of a missing .prj', async () => {
    const zones = await read(zipSync({ 'a.shp': shpFile([[metres]]) }), {
      projection: 'EPSG:25832',
    });
    expect(namesAt(zones, 48.1374, 11.5755)).toEqual(['a']);
  });
});

describe('refusals', () => {
  const declaring = (name: string, ring: number[][]) => ({
    ...polygon(ring),
    crs: { type: 'name', properties: { name } },
  });
  const bomb = Buffer.from(zipSync({ 'a.kml': bytesOf('x') }, { level: 0 }));
  bomb.writeUInt32LE(4e9, bomb.indexOf('PK\x01\x02') + 24);

  it.each([
    ['file_empty', ''],
    ['zones_format', 'name,lat,lon'],
    ['zones_format', '<html><body>Not found</body></html>'],
    ['zones_other_format', { type: 'Topology' }],
    ['zones_none', collection(feature({}, { type: 'Point', coordinates: [1, 2] }))],
    [
      'zones_none_usable',
      polygon([
        [0, 0],
        [1, 1],
        [2, 2],
      ]),
    ],
    ['file_truncated', JSON.stringify(feature({})).slice(0, 40)],
    ['file_damaged', kml('Quay').slice(0, -18)],
    ['file_damaged', zipSync({ 'a.shp': shp }).subarray(0, 90)],
    ['file_truncated', zipSync({ 'a.shp': shp.subarray(0, 150) })],
    ['file_truncated', zipSync({ 'a.shp': shp, 'a.dbf': dbfFile(['Quay']).subarray(0, 80) })],
    ['shapefile_rows_differ', zipSync({ 'a.shp': shp, 'a.dbf': dbfFile(['A', 'B']) })],
    ['shapefile_not_zipped', shp],
    ['zip_too_large', bomb],
    ['xml_entities', `<!DOCTYPE kml [<!ENTITY a "b">]>${kml('&a;')}`],
    ['kml_coordinates', kml('Quay', '10,50 10,x 11,51 11,50')],
    ['kml_only_links', '<kml><NetworkLink><Link><href>a.kml</href></Link></NetworkLink></kml>'],
    ['prj_missing', zipSync({ 'a.shp': shpFile([[metres]]) })],
    ['projection_missing', polygon(metres)],
    ['projection_unknown', declaring('EPSG:999999', metres)],
    ['projection_unknown', zipSync({ 'a.shp': shp, 'a.prj': bytesOf('PROJCS["Cut') })],
    ['projection_mismatch', declaring('EPSG:25832', square(10, 50, 1))],
    ['projection_mismatch', declaring('EPSG:4326', metres)],
    ['coordinates_swapped', polygon(square(35, 139, 1))],
    ['coordinates_swapped', declaring('EPSG:31467', square(5_400_000, 3_500_000, 1000))],
  ])('%s (%#)', async (code, file) => {
    await expect(read(file)).rejects.toMatchObject({ refusal: { code } });
  });
});
