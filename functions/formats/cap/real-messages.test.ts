import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sharedFile, skipWithoutSharedData } from '../../../tests/support/shared-data';
import { inspectCap } from './inspect-cap';
import { outsideMessageOf } from './outside-message';
import { NO_TOWN } from './place-area';
import { messagesIn, readCap } from './read-cap';
import { parsePolygon } from './shapes';

const bytesOf = (name: string) => readFileSync(sharedFile(`cap/${name}`));
const messageOf = (name: string) => messagesIn(readCap(bytesOf(name)))[0];
const isInside = (name: string, lat: number, lon: number) =>
  inspectCap(bytesOf(name), { at: { lat, lon } }).inside;

/** As it would have been read when it was sent. */
function outside(name: string) {
  const cap = messageOf(name);
  return outsideMessageOf(cap, { now: Date.parse(cap.sent), gazetteer: NO_TOWN, isFromFeed: true });
}

describe.skipIf(skipWithoutSharedData)('real messages', () => {
  it('all read as an independent XML reader reads them', () => {
    const expected = JSON.parse(bytesOf('expected.json').toString());
    expect(Object.keys(expected).length).toBeGreaterThan(15);
    for (const [name, { validAgainstCap12Xsd, ...fields }] of Object.entries(expected)) {
      expect(inspectCap(bytesOf(name)), name).toMatchObject(fields);
    }
  });

  it('places a point in a polygon, and in a circle of kilometres', () => {
    expect(isInside('oasis-1.2-thunderstorm.xml', 38.5, -119.9)).toBe(true);
    expect(isInside('oasis-1.2-thunderstorm.xml', 38.6, -120.1)).toBe(false);
    expect(isInside('australia-rfs-prefixed.xml', -35.3888 + 0.22, 147.0598)).toBe(true);
    expect(isInside('australia-rfs-prefixed.xml', -35.3888 + 0.23, 147.0598)).toBe(false);
  });

  it('cuts the holes that the German weather service writes as geocodes', () => {
    const name = 'dwd-exclude-polygon.xml';
    const [hole] = messageOf(name).infos[0].areas.flatMap(({ exclusions }) => exclusions);
    const ring = parsePolygon(hole);
    const mean = (axis: 'lat' | 'lon') => ring.reduce((sum, p) => sum + p[axis], 0) / ring.length;
    const at = { lat: mean('lat'), lon: mean('lon') };

    const withoutHoles = bytesOf(name).toString().replaceAll('EXCLUDE_POLYGON', 'OTHER');
    expect(inspectCap(Buffer.from(withoutHoles), { at }).inside).toBe(true);
    expect(isInside(name, at.lat, at.lon)).toBe(false);
  });

  it.each([
    ['dwd-exclude-polygon.xml', 'storm', 8],
    ['canada-bilingual-update.xml', 'storm', 2],
    ['australia-rfs-prefixed.xml', 'fire', 1],
    ['inmet-brazil.xml', 'storm', 1],
    ['nws-18-polygons.xml', 'other', 1],
  ])('makes one part with a whole area of %s', (name, event, languageCount) => {
    const { content, gaps } = outside(name);
    expect(gaps).toEqual([]);
    expect(content.event).toBe(event);
    expect(content.parts.map(({ texts }) => texts.length)).toEqual([languageCount]);
  });

  it.each([
    ['oasis-1.1-homeland.xml', 'cap_area_unplaced'],
    ['nws-1.1-empty-polygon.xml', 'cap_area_unplaced'],
    ['meteoalarm-france-geocodes.xml', 'cap_area_unplaced'],
    ['oasis-1.2-earthquake-update.xml', 'cap_area_is_point'],
    ['dwd-update.xml', 'cap_area_is_point'],
  ])('gives %s no area, and says why', (name, code) => {
    const { content, gaps } = outside(name);
    expect(content.parts.map(({ area }) => area)).toEqual([{ shape: [], circles: [] }]);
    expect(gaps[0].refusal.code).toBe(code);
  });

  it('reads Latin-1, an all-clear, a test, and a cancel without a text', () => {
    expect(outside('usgs-latin1-signed.xml').title).toContain('Usulután');
    expect(outside('canada-bilingual-update.xml').content.phase).toBe('over');
    expect(outside('alertswiss-test.xml')).toMatchObject({ nature: 'test', references: [] });
    expect(outside('cancel-without-info.xml')).toMatchObject({
      type: 'cancel',
      references: [expect.any(String)],
    });
  });
});
