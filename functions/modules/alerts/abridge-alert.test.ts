import { describe, expect, it } from 'vitest';
import type { Alert, PartContent } from '../../../src/domain/alerts/alert';
import { placementIn } from '../../../src/domain/geo/placement';
import {
  alertContent,
  alertPart,
  areaWithin,
  largestParts,
  STADIUM,
  wavyRing,
} from '../../../tests/support/push-services-alerts';
import { bodiesOf } from '../push/message';
import { abridgements } from './abridge-alert';

const SENT_AT = 1_800_000_000_000;
const CROWD = alertPart('crowd', 'public', 'Leave by the north gate');

function alertOf(parts: PartContent[], changes: Partial<Alert> = {}): Alert {
  return {
    ...alertContent(SENT_AT),
    id: 'a'.repeat(24),
    version: 1,
    isCancelled: false,
    sentAt: SENT_AT,
    keptUntil: SENT_AT,
    issuer: null,
    parts: parts.map((part) => ({ ...part, soundVersion: 1 })),
    ...changes,
  };
}

async function bodiesFor(alert: Alert, text = 'Fire') {
  const banner = { tag: alert.id, title: text, body: text, href: '/', loudness: 'alarm' as const };
  return bodiesOf({ subject: 'alert', banner, forms: () => abridgements(alert) }, SENT_AT);
}

const inWebPush = async (alert: Alert): Promise<Alert> =>
  JSON.parse((await bodiesFor(alert)).web).data;

const covers = ({ parts }: Alert, position) =>
  parts.some(({ area }) => placementIn(area, { ...position, accuracyMeters: 0.5 }) !== 'outside');

describe('abridging an alert', () => {
  it('drops the details first, and nothing else where that is enough', async () => {
    const texts = [{ ...CROWD.texts[0], details: 'Walk. '.repeat(660) }];
    expect(await inWebPush(alertOf([{ ...CROWD, texts }]))).toEqual(alertOf([CROWD]));
  });

  it('thins a large area before it drops a language, and leaves nobody out', async () => {
    const ring = wavyRing(STADIUM, 3_000);
    const texts = ['en', 'de', 'tr'].map((language) => ({ ...CROWD.texts[0], language }));
    const short = await inWebPush(alertOf([{ ...CROWD, texts, area: areaWithin(ring) }]));

    expect(short.parts[0].texts).toEqual(texts);
    expect(ring.every((corner) => covers(short, corner))).toBe(true);
    expect(covers(short, { ...STADIUM, lat: STADIUM.lat + 0.003 })).toBe(false);
  });

  it('drops the last languages, and keeps each exit with its own area', async () => {
    const parts = largestParts().slice(0, 2);
    const short = await inWebPush(alertOf(parts));

    expect(short.parts.map(({ id, texts }) => [id, texts])).toEqual(
      parts.map(({ id, texts }) => [id, [{ ...texts[0], details: '' }]]),
    );
  });

  it('sends nobody to another area’s exit where the parts do not all fit', async () => {
    const parts = largestParts().map((part, at) => ({
      ...part,
      severity: at === 7 ? ('extreme' as const) : ('minor' as const),
    }));
    const short = await inWebPush(alertOf(parts));

    expect(short.parts).toMatchObject([
      {
        severity: 'extreme',
        texts: [{ instruction: 'Open the app now to see what to do where you are.' }],
      },
    ]);
    const corners = parts.flatMap((_, at) => wavyRing({ ...STADIUM, lon: 16.4 + at * 0.01 }, 200));
    expect(corners.every((corner) => covers(short, corner))).toBe(true);
  });

  it('keeps the words that all parts share', async () => {
    const parts = largestParts().map((part) => ({ ...part, texts: CROWD.texts }));
    expect((await inWebPush(alertOf(parts))).parts).toMatchObject([{ texts: CROWD.texts }]);
  });

  it.each(['👨‍👩‍👧‍👦', '"', '\u0001'])('fits every service with lines full of %j', async (character) => {
    const line = character.repeat(90);
    const texts = [{ language: 'en', headline: line, instruction: line, details: '' }];
    const parts = (['public', 'responders'] as const).map((audience) => ({
      ...alertPart(audience, audience, ''),
      areaName: line,
      texts,
    }));
    const alert = alertOf(parts, { issuer: line, webUrl: `https://a.example/${'a'.repeat(480)}` });
    const bodies = await bodiesFor(alert, line.repeat(10));

    const limits = { web: 3_993, firefox: 2_820, fcm: 4_089, apns: 4_096 };
    for (const [format, limit] of Object.entries(limits)) {
      expect(Buffer.byteLength(bodies[format])).toBeLessThanOrEqual(limit);
    }
    expect(covers(JSON.parse(JSON.parse(bodies.apns).payload).data, STADIUM)).toBe(true);
  });
});
