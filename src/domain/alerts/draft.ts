/** An alert while it is being written. It is stored on the operator's device as it is. */
import { DAY_MS, HOUR_MS } from '../actions/clock';
import type { Area, AreaSketch } from '../geo/area';
import { sketchOf } from '../geo/build-area';
import type { Refusal } from '../refusals/refusal';
import type {
  AlertContent,
  AlertEvent,
  AlertText,
  Audience,
  Certainty,
  PartContent,
  Phase,
  Severity,
  Sign,
  Urgency,
} from './alert';

export interface DraftPart {
  id: string;
  audiences: Audience[];
  areaName: string;
  /** What the chosen zones are called together. The area's name follows it until it is typed over. */
  zonesName: string;
  sketch: AreaSketch;
  /** What is sent. It changes only with an edit, since a changed area sounds phones again. */
  area: Area;
  /** Why the sketch makes no area. */
  areaFault: Refusal | null;
  /** `null` until one is chosen: it then follows the severity. */
  sign: Sign | null;
  /** Also keeps those of a language that was taken off the list. */
  texts: AlertText[];
  /** The texts as they were taken over, when all languages said the same. */
  agreedTexts: AlertText[];
  /** The languages whose unchanged instruction the operator has said still holds. */
  stillHolding: string[];
  severity?: Severity;
}

export interface Draft {
  v: 1;
  /** Of the action that will send it, so that it is sent once from however many tabs. */
  actionId: string;
  /** Of an update: the version that its author has read. */
  seenVersion?: number;
  event: AlertEvent | null;
  phase: Phase;
  severity: Severity;
  urgency: Urgency;
  certainty: Certainty;
  isExercise: boolean;
  /** `at` is `null` while the field holds no whole date. */
  start: 'now' | { at: number | null };
  /** A duration counts from sending, or from a later start. */
  expiry: { afterMs: number } | { at: number | null };
  languages: string[];
  webUrl: string;
  parts: DraftPart[];
}

type Scales = Pick<Draft, 'severity' | 'urgency' | 'certainty' | 'expiry'>;

const SUDDEN: Scales = {
  severity: 'severe',
  urgency: 'immediate',
  certainty: 'observed',
  expiry: { afterMs: 2 * HOUR_MS },
};
const LASTING: Scales = { ...SUDDEN, severity: 'moderate', expiry: { afterMs: DAY_MS } };
const FORECAST: Scales = { ...LASTING, urgency: 'future', certainty: 'likely' };

const USUAL_SCALES: Partial<Record<AlertEvent, Scales>> = {
  explosion: { ...SUDDEN, severity: 'extreme' },
  attack: { ...SUDDEN, severity: 'extreme' },
  flood: { ...SUDDEN, expiry: { afterMs: 12 * HOUR_MS } },
  storm: { ...SUDDEN, urgency: 'expected', certainty: 'likely', expiry: { afterMs: 6 * HOUR_MS } },
  heat: FORECAST,
  cold: FORECAST,
  health: LASTING,
  'drinking-water': { ...LASTING, severity: 'severe' },
  'power-cut': { ...LASTING, expiry: { afterMs: 6 * HOUR_MS } },
  'missing-person': LASTING,
};

export const NO_AREA: Area = { shape: [], circles: [] };

/** What an alert about this event starts with. */
export function usualScales(event: AlertEvent | null): Scales {
  return (event && USUAL_SCALES[event]) ?? SUDDEN;
}

export function emptyDraft(actionId: string, languages: readonly string[]): Draft {
  return {
    v: 1,
    actionId,
    event: null,
    phase: 'detected',
    ...usualScales(null),
    isExercise: false,
    start: 'now',
    languages: [...languages],
    webUrl: '',
    parts: [emptyPart('first')],
  };
}

export function emptyPart(id: string): DraftPart {
  return {
    id,
    audiences: ['public'],
    areaName: '',
    zonesName: '',
    sketch: { polygons: [], circles: [], exclusions: [] },
    area: NO_AREA,
    areaFault: null,
    sign: null,
    texts: [],
    agreedTexts: [],
    stillHolding: [],
  };
}

/** With the same part ids, areas and times, unless it has expired. */
export function draftOf(actionId: string, content: AlertContent, now: number): Draft {
  const { event, phase, severity, urgency, certainty, isExercise, startsAt, expiresAt } = content;
  const languages = content.parts.flatMap(({ texts }) => texts.map(({ language }) => language));
  const hasExpired = expiresAt <= now;

  return {
    v: 1,
    actionId,
    event,
    phase,
    severity,
    urgency,
    certainty,
    isExercise,
    start: hasExpired ? 'now' : { at: startsAt },
    expiry: hasExpired ? usualScales(event).expiry : { at: expiresAt },
    languages: languages.length > 0 ? [...new Set(languages)] : ['en'],
    webUrl: content.webUrl ?? '',
    parts: content.parts.length > 0 ? content.parts.map(draftPartOf) : [emptyPart('first')],
  };
}

/** The same words and areas for a new incident, which starts when it is sent. */
export function templateOf(actionId: string, content: AlertContent): Draft {
  return draftOf(actionId, content, Infinity);
}

export function textIn(part: { texts: readonly AlertText[] }, language: string): AlertText {
  const text = part.texts.find((each) => each.language === language);
  return text ?? { language, headline: '', instruction: '', details: '' };
}

export function withText(texts: readonly AlertText[], text: AlertText): AlertText[] {
  return [...texts.filter(({ language }) => language !== text.language), text];
}

function draftPartOf(part: PartContent): DraftPart {
  const { id, audiences, areaName, area, sign, texts, severity } = part;
  const sketch = sketchOf(area);
  const words = { sign, texts, agreedTexts: texts };
  return { ...emptyPart(id), ...words, audiences, areaName, sketch, area, severity };
}
