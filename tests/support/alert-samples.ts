import { HOUR_MS } from '../../src/domain/actions/clock';
import type { Alert, AlertContent, PartContent } from '../../src/domain/alerts/alert';
import type { Area } from '../../src/domain/geo/area';
import { offsetBy, type Position } from '../../src/domain/geo/position';
import { CENTRE, squareZone } from './samples';

export function east(meters: number): Position {
  return offsetBy(CENTRE, meters, 0);
}

/** 400 m a side. */
export function squareAround(centre = CENTRE): Area {
  return { shape: squareZone('', centre, 400).shape, circles: [] };
}

export function samplePart(instruction = 'Leave by the north gate', more = {}): PartContent {
  return {
    id: 'north',
    audiences: ['public'],
    areaName: 'The north field',
    area: squareAround(),
    sign: 'go-to-gate',
    texts: [{ language: 'en', headline: 'Fire at the fair', instruction, details: '' }],
    ...more,
  };
}

/** A severe fire around the centre, for an hour. */
export function sampleContent(more = {}, now = Date.now()): AlertContent {
  return {
    event: 'fire',
    phase: 'detected',
    severity: 'severe',
    urgency: 'immediate',
    certainty: 'observed',
    isExercise: false,
    startsAt: now,
    expiresAt: now + HOUR_MS,
    webUrl: null,
    parts: [samplePart()],
    ...more,
  };
}

/** As a feed holds it. Each part is news in this version, unless it says otherwise. */
export function sampleAlert(more: Partial<AlertContent | Alert> = {}, now = Date.now()): Alert {
  const alert = {
    id: 'fair',
    version: 1,
    isCancelled: false,
    sentAt: now,
    keptUntil: now + HOUR_MS,
    issuer: null,
    ...sampleContent(more, now),
  };
  return { ...alert, parts: alert.parts.map((part) => ({ soundVersion: alert.version, ...part })) };
}
