import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createAddressBook } from '../../../src/domain/streets/addresses';
import { decodeLine, decodePosition } from '../../../src/domain/streets/basemap';
import { osmFile, square, type OsmContent } from '../../../tests/support/map-files';
import { sharedFile, skipWithoutSharedData } from '../../../tests/support/shared-data';
import { readOsm } from './read-osm';

const corners = (firstId: number, ring: number[][]): OsmContent['nodes'] =>
  ring.slice(0, 4).map(([lat, lon], i) => [firstId + i, lat!, lon!]);

const BIG = 2 ** 33;
const town: OsmContent = {
  nodes: [
    ...corners(1, square(50, 10, 0.01)),
    ...corners(BIG, square(50.004, 10.004, 0.002)),
    [9, 50.001, 10.001, { amenity: 'library', name: 'Library' }],
  ],
  ways: [
    [1, [1, 2, 404, 3, 4], { highway: 'primary', name: 'High Street' }],
    [2, [1, 3], { highway: 'footway' }],
    [3, [2, 4], { highway: 'proposed' }],
    [4, [1, 2, 3]],
    [5, [1, 4, 3]],
    [
      6,
      [BIG, BIG + 1, BIG + 2, BIG + 3, BIG],
      { building: 'yes', 'addr:street': 'High Street', 'addr:housenumber': '7' },
    ],
    [7, [1, 2, 404, 4, 1], { leisure: 'park' }],
  ],
  relations: [
    [[4, 6, 5], { type: 'multipolygon', natural: 'water', name: 'Moat' }],
    [[4, 404], { type: 'multipolygon', natural: 'water' }],
  ],
};

it('cuts a street where its nodes are missing, and leaves out what is not built', async () => {
  const { streets, bounds } = await readOsm(osmFile(town));
  expect(streets.map(({ name, kind }) => [name, kind])).toEqual([
    ['High Street', 'major'],
    ['High Street', 'major'],
    [undefined, 'path'],
  ]);
  expect(decodeLine(streets[0]!.line)).toEqual([
    { lat: 50, lon: 10 },
    { lat: 50, lon: 10.01 },
  ]);
  expect(bounds).toEqual([10, 50, 10.01, 50.01]);
});

it('joins the ways of a multipolygon, and drops rings that the edge cuts', async () => {
  const { areas } = await readOsm(osmFile(town));
  expect(
    areas.map(({ kind, rings }) => [kind, rings.map((ring) => decodeLine(ring).length)]),
  ).toEqual([
    ['building', [5]],
    ['water', [5, 5]],
  ]);
});

it('finds addresses and named places', async () => {
  const { addresses, places } = await readOsm(osmFile(town));
  expect(addresses).toMatchObject([{ street: 'High Street', number: '7' }]);
  expect(decodePosition(addresses[0]!.position)).toEqual({ lat: 50.005, lon: 10.005 });
  expect(places.map(({ name }) => name)).toEqual(['Library', 'Moat']);
});

it('leaves out detail to fit a phone, says so, and refuses when that is not enough', async () => {
  const warnings: string[] = [];
  const { areas, streets } = await readOsm(osmFile(town), {
    limits: { comfortableBytes: 100, maxBytes: 10_000 },
    onWarning: (warning) => warnings.push(warning),
  });
  expect([...areas, ...streets].map(({ kind }) => kind)).toEqual(['water', 'major', 'major']);
  expect(warnings).toHaveLength(2);

  const limits = { comfortableBytes: 100, maxBytes: 100 };
  await expect(readOsm(osmFile(town), { limits })).rejects.toThrow('osmium extract');
});

it.each([
  ['file_empty', Buffer.alloc(0)],
  ['osm_xml', Buffer.from('<?xml version="1.0"?>\n<osm version="0.6"></osm>')],
  ['osm_compressed', Buffer.from('BZh91AY')],
  ['osm_format', Buffer.from('{"type":"FeatureCollection"}')],
  ['file_truncated', osmFile(town).subarray(0, -5)],
  ['file_damaged', osmFile(town).fill(7, osmFile(town).length - 12)],
  ['osm_unsupported', osmFile({ ...town, features: ['HistoricalInformation'] })],
  ['osm_no_streets', osmFile({ nodes: town.nodes })],
])('refuses with %s', async (code, file) => {
  await expect(readOsm(file)).rejects.toMatchObject({ refusal: { code } });
});

describe.skipIf(skipWithoutSharedData)('Porto Alegre', () => {
  it('gives a map on which its streets can be found, with progress', async () => {
    const shares: number[] = [];
    const file = readFileSync(sharedFile('city/porto-alegre/streets.osm.pbf'));
    const basemap = await readOsm(file, { onProgress: (share) => shares.push(share) });
    expect(basemap.streets.length).toBeGreaterThan(15_000);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);

    const book = createAddressBook(basemap);
    const [found] = book.search('ipiranga av');
    expect(found!.label).toBe('Avenida Ipiranga');
    expect(book.addressAt(found!.position)).toBe('Avenida Ipiranga');
    expect(book.addressAt({ lat: -30.0334, lon: -51.2303 })).toBe('Rua Duque de Caxias');
  });
});
