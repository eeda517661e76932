import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { countCharacters } from '../../../src/domain/alerts/characters';
import { placementIn } from '../../../src/domain/geo/placement';
import * as samples from '../../../tests/support/cap-messages';
import { CENTRE } from '../../../tests/support/samples';
import { liesElsewhere } from './elsewhere';
import { outsideMessageOf, refuseFaults } from './outside-message';
import { NO_TOWN } from './place-area';
import { onlyMessageIn, readCap } from './read-cap';
import { leadOf } from './texts';

const { areaXml, atomXml, capXml, geocode, hoursFromNow, infoXml, polygon } = samples;
const { BOW_TIE, FAR_SQUARE, SENDER, SQUARE } = samples;
const now = Date.now();

function read(text: string | Buffer, isFromFeed = false) {
  const cap = onlyMessageIn(readCap(Buffer.from(text)));
  return outsideMessageOf(cap, { now, gazetteer: NO_TOWN, isFromFeed });
}
const withInfo = (fields: object) => capXml('a', { infos: [infoXml(fields)] });
const withShapes = (shapes: string) => withInfo({ areas: areaXml(shapes) });
const placementOf = (message, at = CENTRE) =>
  placementIn(message.content.parts[0].area, { ...at, accuracyMeters: 0 });

describe('a message as senders really write it', () => {
  const clean = withInfo({ headline: 'Überflutung' });
  const escaped = clean.replaceAll('<', '&lt;');

  it.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['Latin-1', Buffer.from(`<?xml version = "1.0" encoding = "latin1"?>${clean}`, 'latin1')],
    ['space before its declaration', `\n <?xml version="1.0"?>${clean}`],
    ['a prefix', clean.replace(/<(\/?)/g, '<$1cap:').replace('xmlns', 'xmlns:cap')],
    ['no namespace', clean.replace(/ xmlns="[^"]*"/, '')],
    [
      'other capitals',
      clean
        .replace('Actual', 'ACTUAL')
        .replace('Severe', 'severe')
        .replaceAll('msgType', 'msgtype'),
    ],
    ['space around values', clean.replace(/>([^<\n]+)</g, '>\r\n  $1\r\n<')],
    ['an entity of HTML', clean.replace('Ü', '&Uuml;')],
    ['CDATA', clean.replace('Überflutung', '<![CDATA[Überflutung]]>')],
    ['an envelope', `<EDXLDistribution><contentObject>${clean}</contentObject></EDXLDistribution>`],
    ['a feed around it', atomXml(clean)],
    [
      'escaping in an RSS item',
      `<rss><channel><item><description>${escaped}</description></item></channel></rss>`,
    ],
    ['times with Z', clean.replaceAll('+00:00', '.000Z')],
  ])('reads the same with %s', (_name, text) => {
    expect(read(text)).toEqual(read(clean));
  });

  it.each([
    ['not closed', SQUARE.split(' ').slice(0, -1).join(' ')],
    ['spaced after commas', SQUARE.replaceAll(',', ', ')],
    ['on several lines', SQUARE.replaceAll(' ', '\n\t')],
    ['all commas', SQUARE.replaceAll(' ', ',')],
    ['with heights', `${SQUARE.replaceAll(' ', ',0 ')},0`],
  ])('reads a polygon that is %s', (_name, points) => {
    const areaOf = (text: string) => read(withShapes(polygon(text))).content.parts[0].area;
    expect(areaOf(points)).toEqual(areaOf(SQUARE));
  });

  it('reads the codes of CAP 1.0', () => {
    const { gaps } = read(withShapes('<geocode>FIPS6=006109</geocode>'));
    expect(gaps[0].areaName).toBe('By the river (FIPS6 006109)');
  });

  it('finds references whose sender has spaces, or that are only an identifier', () => {
    const sender = 'County Fire Office';
    const idOf = (identifier: string) => read(capXml(identifier, { fields: { sender } })).id;
    const referencesIn = (references: string) =>
      read(capXml('c', { fields: { sender, references, msgType: 'Update' } })).references;

    const both = `${sender}, a, ${hoursFromNow(-1)}\n${sender},b,${hoursFromNow(-1)}`;
    expect(referencesIn(both)).toEqual([idOf('a'), idOf('b')]);
    expect(referencesIn('a b')).toEqual([idOf('a'), idOf('b')]);
  });

  it('prefers the link to CAP over the link to a page', () => {
    const links =
      '<link href="/page" type="text/html"/><link href="/a" type="application/cap+xml"/>';
    expect(readCap(Buffer.from(`<feed><entry>${links}</entry></feed>`)).entries[0].link).toBe('/a');
  });
});

describe('bad input', () => {
  const clean = capXml('a');
  const crowded = Array.from({ length: 30_000 }, (_, at) => {
    const angle = (at / 30_000) * 2 * Math.PI;
    return `${48 + Math.sin(angle)},${11 + Math.cos(angle)}`;
  });

  it.each([
    ['nothing', ' ', 'file_empty'],
    ['plain text', 'Leave by the north gate', 'cap_format'],
    ['a web page', '<!DOCTYPE html><html><body><p>Hello<br></body></html>', 'cap_format'],
    ['a message cut short', clean.slice(0, -60), 'cap_damaged'],
    ['a message without its last tag', clean.replace('</alert>', ''), 'cap_damaged'],
    ['crossed tags', clean.replace('</headline>', '</event>'), 'cap_damaged'],
    ['two messages run together', clean + capXml('b'), 'cap_damaged'],
    ['an entity that nothing declares', withInfo({ headline: '&secret;' }), 'cap_entity'],
    ['a DTD', `<!DOCTYPE alert SYSTEM "alert.dtd">${clean}`, 'cap_doctype'],
    ['entities', `<!DOCTYPE alert [<!ENTITY a "aaaa">]>${clean}`, 'cap_doctype'],
    ['deep nesting', `${'<a>'.repeat(5_000)}${'</a>'.repeat(5_000)}`, 'too_deep'],
    ['broken JSON', '{"id": ', 'cap_damaged'],
    ['a container without CAP', '{"payload": {"message": "Run"}}', 'invalid'],
    ['a feed of several', atomXml(clean, capXml('b')), 'cap_not_one'],
    ['no identifier', capXml(''), 'cap_missing'],
    ['no status', capXml('a', { fields: { status: null } }), 'cap_missing'],
    ['an unknown type', capXml('a', { fields: { msgType: 'Revoke' } }), 'cap_value'],
    ['an expiry in words', withInfo({ expires: 'tomorrow' }), 'cap_value'],
    ['the 30th of February', withInfo({ expires: '2099-02-30T10:00:00+00:00' }), 'cap_value'],
    ['an expiry in the past', withInfo({ expires: hoursFromNow(-0.5) }), 'alert_expired'],
    [
      'an expiry before the start',
      withInfo({ effective: hoursFromNow(9) }),
      'alert_ends_before_start',
    ],
    ['a polygon that crosses itself', withShapes(polygon(BOW_TIE)), 'area_self_crossing'],
    [
      'a good and a crossing polygon',
      withShapes(polygon(SQUARE) + polygon(BOW_TIE)),
      'area_self_crossing',
    ],
    [
      'a polygon over half the earth',
      withShapes(polygon('-60,-80 -60,80 60,80 60,-80')),
      'area_too_wide',
    ],
    [
      'a polygon over all the earth',
      withShapes(polygon('-90,-180 -90,180 90,180 90,-180 -90,-180')),
      'area_too_wide',
    ],
    ['a polygon of 30,000 corners', withShapes(polygon(crowded.join(' '))), 'area_too_many_points'],
    ['a point off the earth', withShapes(polygon('98,11 48,12 49,12')), 'area_off_earth'],
    ['words for a polygon', withShapes(polygon('north of the river')), 'cap_position'],
    ['a negative radius', withShapes('<circle>48.1,11.5 -3</circle>'), 'cap_value'],
  ])('refuses %s', (_name, text, code) => {
    expect(() => refuseFaults(read(text), now)).toThrow(
      expect.objectContaining({ refusal: expect.objectContaining({ code }) }),
    );
  });
});

describe('info blocks', () => {
  const far = areaXml(polygon(FAR_SQUARE), 'The coast');

  it('become a part for each area, with its languages and its own severity', () => {
    const { content } = read(
      capXml('a', {
        infos: [
          infoXml({ instruction: 'Leave' }),
          infoXml({ instruction: 'Prepare', severity: 'Minor', areas: far }),
          infoXml({ language: 'de_DE', instruction: 'Vorbereiten', severity: 'Minor', areas: far }),
          infoXml({ language: 'de-DE', instruction: 'Gehen', areas: null }),
        ],
      }),
    );
    expect(content.severity).toBe('severe');
    expect(content.parts).toMatchObject([
      { texts: [{ instruction: 'Leave' }, { language: 'de-DE', instruction: 'Gehen' }] },
      { severity: 'minor', texts: [{ instruction: 'Prepare' }, { instruction: 'Vorbereiten' }] },
    ]);
  });

  it('leave out one that has expired while another has not', () => {
    const infos = [
      infoXml({ instruction: 'Old', expires: hoursFromNow(-1), areas: far }),
      infoXml(),
    ];
    expect(read(capXml('a', { infos })).content.parts).toHaveLength(1);
  });

  it('last a day without an expiry, and 30 days at most', () => {
    const endless = withInfo({ expires: null });
    expect(read(endless).content.expiresAt).toBe(Date.parse(hoursFromNow(23)));
    expect(read(endless, true).content.expiresAt).toBe(Date.parse(hoursFromNow(23)));
    expect(read(withInfo({ expires: hoursFromNow(9_000) })).content.expiresAt).toBe(
      now + 30 * DAY_MS,
    );
  });

  it("start at once, though the sender's clock runs ahead", () => {
    expect(read(capXml('a', { minute: 90 })).content.startsAt).toBe(now);
  });

  it('keep a usable area beside one that is not', () => {
    const areas = areaXml(polygon(SQUARE)) + areaXml(geocode('SAME', '1'), 'The hills');
    const message = read(withInfo({ areas }));
    expect(placementOf(message)).toBe('inside');
    expect(message.gaps).toMatchObject([{ areaName: 'The hills (SAME 1)' }]);
  });
});

describe('long texts', () => {
  it('lead with whole sentences, and lose nothing', () => {
    const instruction = `Leave the valley now. Go to higher ground. ${'Take warm clothes and '.repeat(300)}water.`;
    const [text] = read(withInfo({ instruction, description: 'A dam&lt;br/&gt;broke.' })).content
      .parts[0].texts;
    expect(text.instruction).toBe('Leave the valley now. Go to higher ground.');
    expect(text.details).toBe(`${instruction}\n\nA dam\nbroke.`);
  });

  it('are cut at a word where the first sentence is too long', () => {
    expect(leadOf('evacuate '.repeat(20))).toBe(`${'evacuate '.repeat(10).trim()}…`);
  });

  it('always fit a line, in any script', () => {
    const texts = fc.string({ unit: 'grapheme', maxLength: 400, size: 'max' });
    fc.assert(
      fc.property(texts, (text) => countCharacters(leadOf(text)) <= 90),
      { seed: 1 },
    );
  });
});

describe('the JSON container', () => {
  const box = (half: number) =>
    [
      [-1, -1],
      [-1, 1],
      [1, 1],
      [1, -1],
    ].map(([north, east]) => ({
      latitude: CENTRE.lat + north * half,
      longitude: CENTRE.lon + east * half,
    }));
  const container = (identifier: string, options = {}) => {
    const infos = [infoXml({ areas: areaXml(polygon(FAR_SQUARE)) })];
    const fields = { sender: null, status: null, scope: null };
    const message = capXml(identifier, { infos, fields, ...options });
    const zones = { geozone: box(0.1), exclusion_zones: [box(0.01)] };
    return JSON.stringify({ id: 7, payload: { message }, ...zones });
  };

  it('gives its area to a message without sender, status and scope', () => {
    const message = read(container('a'));
    expect(message).toMatchObject({ nature: 'public', gaps: [] });
    expect(placementOf(message, { lat: 48.15, lon: 11.5 })).toBe('inside');
    expect(placementOf(message)).toBe('outside');
    expect(placementOf(message, { lat: 53.5, lon: 9.5 })).toBe('outside');
  });

  it('names a number that is none, in one line', () => {
    const withLatitude = (text: string) => container('a').replace(/(?<="latitude":)[^,]*/, text);
    expect(() => read(withLatitude('\nNaN\n'))).toThrow(/^The JSON is damaged.*NaN.*$/);
    expect(() => refuseFaults(read(withLatitude('"n/a"')), now)).toThrow('n/a');
  });

  it('lends its id to a message without one, and follows references without a sender', () => {
    expect(read(container('')).citation).toMatch(/^,7,/);
    expect(read(container('b', { replaces: ['a'] })).references).toEqual([read(container('a')).id]);
    expect(read(container('a')).citation).not.toContain(SENDER);
  });
});

describe('an area lies elsewhere', () => {
  const town = [11.4, 48, 11.6, 48.2];
  const areaOf = (shapes: object) => ({
    polygons: [],
    circles: [],
    exclusions: [],
    geocodes: [],
    ...shapes,
  });

  it.each([
    [{ polygons: [FAR_SQUARE] }, true],
    [{ circles: ['48.1,13 50'] }, true],
    [{ circles: ['48.1,13 120'] }, false],
    [{ polygons: ['40,0 40,20 55,20 55,0'] }, false],
    [{ polygons: [FAR_SQUARE, SQUARE] }, false],
    [{ polygons: ['48.21,11.5 48.3,11.5 48.3,11.6'] }, false],
    [{ polygons: ['nonsense'] }, false],
    [{ geocodes: [{ name: 'SAME', value: '1' }] }, false],
  ])('%j: %s', (shapes, expected) => {
    expect(liesElsewhere([areaOf(shapes)], town)).toBe(expected);
  });

  it('is judged across the 180th meridian', () => {
    const fiji = [179.9, -17, -179.9, -16.8];
    expect(liesElsewhere([areaOf({ circles: ['-16.9,-179.95 1'] })], fiji)).toBe(false);
    expect(liesElsewhere([areaOf({ circles: ['-16.9,170 1'] })], fiji)).toBe(true);
  });
});
