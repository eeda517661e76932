/**
 * Cuts an alert down until a push can carry it. An area only ever grows, so that nobody in danger
 * is taken to be outside, and an instruction is whole or absent, never cut or moved to another area.
 */
import {
  SEVERITIES,
  severityOf,
  type Alert,
  type AlertPart,
} from '../../../src/domain/alerts/alert';
import { isForStaff } from '../../../src/domain/alerts/audience';
import { EVENT_LABELS } from '../../../src/domain/alerts/vocabulary';
import type { Area } from '../../../src/domain/geo/area';
import { boundsOfAreas, spanMeters } from '../../../src/domain/geo/area-bounds';
import { coveringArea } from '../../../src/domain/geo/covering-area';
import { wrapLongitude } from '../../../src/domain/geo/position';
import { t } from '../../../src/domain/language/translate';

/** For all parts together. */
const FINE_POINTS = [400, 200, 100];
const ROUGH_POINTS = 40;
const FEWEST_POINTS_PER_PART = 12;
const ISSUER_CHARACTERS = 40;

/** Each is smaller than the one before, and the last is under 1,500 bytes. */
export function* abridgements(whole: Alert): Generator<Alert> {
  let alert = withParts(whole, ({ texts }) => ({
    texts: texts.map((text) => ({ ...text, details: '' })),
  }));
  yield alert;

  for (const points of FINE_POINTS) yield (alert = withPoints(alert, points));

  const languageCount = Math.max(...alert.parts.map(({ texts }) => texts.length));
  for (let count = languageCount - 1; count > 0; count--) {
    yield (alert = withParts(alert, ({ texts }) => ({ texts: texts.slice(0, count) })));
  }

  const issuer = alert.issuer && [...alert.issuer].slice(0, ISSUER_CHARACTERS).join('');
  alert = { ...alert, webUrl: null, issuer };
  yield withPoints(alert, ROUGH_POINTS);

  const groups = [alert.parts.filter(isForStaff), alert.parts.filter((part) => !isForStaff(part))];
  const parts = groups.flatMap((group) => merged(whole, group));
  for (const points of [...FINE_POINTS.slice(1), ROUGH_POINTS]) {
    yield (alert = withPoints({ ...alert, parts }, points));
  }
  yield withParts(alert, ({ area }) => ({ ...withoutWords(whole), area: circleAround(area) }));
}

function withParts(alert: Alert, change: (part: AlertPart) => Partial<AlertPart>): Alert {
  return { ...alert, parts: alert.parts.map((part) => ({ ...part, ...change(part) })) };
}

function withPoints(alert: Alert, points: number): Alert {
  const share = Math.max(Math.floor(points / alert.parts.length), FEWEST_POINTS_PER_PART);
  return withParts(alert, ({ area }) => ({ area: coveringArea(area, share) }));
}

/** One part over all their ground, as severe as the worst. It keeps only words that all share. */
function merged(alert: Alert, parts: readonly AlertPart[]): AlertPart[] {
  const [first, second] = parts;
  if (!first || !second) return [...parts];

  const wordsOf = ({ sign, texts }: AlertPart): string => JSON.stringify([sign, texts]);
  const isAgreed = parts.every((part) => wordsOf(part) === wordsOf(first));
  const rank = Math.max(...parts.map((part) => SEVERITIES.indexOf(severityOf(alert, part))));
  return [
    {
      ...withoutWords(alert),
      ...(isAgreed && { sign: first.sign, texts: first.texts }),
      id: isForStaff(first) ? 'all-staff-parts' : 'all-public-parts',
      audiences: [...new Set(parts.flatMap(({ audiences }) => audiences))],
      area: {
        shape: parts.flatMap(({ area }) => area.shape),
        circles: parts.flatMap(({ area }) => area.circles),
      },
      severity: SEVERITIES[rank],
      soundVersion: Math.max(...parts.map(({ soundVersion }) => soundVersion)),
    },
  ];
}

function withoutWords({ event }: Alert): Pick<AlertPart, 'areaName' | 'sign' | 'texts'> {
  const instruction = t('Open the app now to see what to do where you are.');
  return {
    areaName: t('In the warned area'),
    sign: 'information',
    texts: [{ language: 'en', headline: t(EVENT_LABELS[event]), instruction, details: '' }],
  };
}

function circleAround(area: Area): Area {
  const bounds = boundsOfAreas([area]);
  if (!bounds) return area;

  const [west, south, east, north] = bounds;
  const width = east >= west ? east - west : east - west + 360;
  const centre = { lat: (south + north) / 2, lon: wrapLongitude(west + width / 2) };
  return { shape: [], circles: [{ centre, radiusMeters: Math.ceil(spanMeters(bounds)) }] };
}
