import type { Area } from '../geo/area';
import { recordType } from '../records/records';

export const EVENTS = [
  'fire',
  'explosion',
  'gas-leak',
  'chemical',
  'flood',
  'storm',
  'heat',
  'cold',
  'earthquake',
  'landslide',
  'crush',
  'attack',
  'power-cut',
  'drinking-water',
  'health',
  'missing-person',
  'other',
] as const;
export type AlertEvent = (typeof EVENTS)[number];

export const PHASES = ['detected', 'being-fought', 'under-control', 'over'] as const;
export type Phase = (typeof PHASES)[number];

/** CAP's three scales, each from least to most. */
export const SEVERITIES = ['unknown', 'minor', 'moderate', 'severe', 'extreme'] as const;
export const URGENCIES = ['unknown', 'past', 'future', 'expected', 'immediate'] as const;
export const CERTAINTIES = ['unknown', 'unlikely', 'possible', 'likely', 'observed'] as const;
export type Severity = (typeof SEVERITIES)[number];
export type Urgency = (typeof URGENCIES)[number];
export type Certainty = (typeof CERTAINTIES)[number];

export const AUDIENCES = ['responders', 'support', 'public'] as const;
export type Audience = (typeof AUDIENCES)[number];

/** What a person should do, as a picture. */
export const SIGNS = [
  'walk-calmly',
  'go-to-gate',
  'meeting-point',
  'use-stairs',
  'stay-inside',
  'evacuate',
  'higher-ground',
  'take-cover',
  'keep-away',
  'stop-car',
  'boil-water',
  'report-for-duty',
  'guide-people',
  'stand-by',
  'under-control',
  'all-clear',
  'danger',
  'information',
] as const;
export type Sign = (typeof SIGNS)[number];

export const ALERT_LIMITS = {
  /** Of a headline, and of a leading instruction. */
  lineCharacters: 90,
  /** Several times the longest that weather services write. */
  detailsCharacters: 30_000,
  parts: 20,
  languages: 12,
  days: 30,
};

export interface AlertText {
  /** A BCP 47 tag. */
  language: string;
  headline: string;
  instruction: string;
  /** What else to do, and what has happened. May be empty. */
  details: string;
}

/** One instruction, for some audiences in one area. */
export interface PartContent {
  /** Stays the same through the updates of an incident. */
  id: string;
  audiences: Audience[];
  /** In words, for those who do not use the map. */
  areaName: string;
  area: Area;
  sign: Sign;
  /** The first is shown to whoever reads none of the languages. */
  texts: AlertText[];
  /** Where this part is less severe than the alert as a whole. */
  severity?: Severity;
}

/** What a sender decides. Times are by the server's clock. */
export interface AlertContent {
  event: AlertEvent;
  phase: Phase;
  severity: Severity;
  urgency: Urgency;
  certainty: Certainty;
  isExercise: boolean;
  startsAt: number;
  expiresAt: number;
  webUrl: string | null;
  parts: PartContent[];
}

export interface AlertPart extends PartContent {
  /** The version at which it was new, grew more severe, or changed its instruction or area. */
  soundVersion: number;
}

/** An incident's latest word, as feeds, the event stream and pushes carry it. */
export interface Alert extends AlertContent {
  /** The incident's. */
  id: string;
  /** Counts from 1. The highest replaces all others, in whatever order they arrive. */
  version: number;
  /** A cancelled alert has no parts. */
  isCancelled: boolean;
  sentAt: number;
  /** Until then an earlier version could still pass for current, so this one must be remembered. */
  keptUntil: number;
  /** The outside authority that issued it. `null` for the town's own. */
  issuer: string | null;
  parts: AlertPart[];
}

/** In the live feed with its public parts. In the staff feed whole, if it has any other. */
export const ALERTS = recordType<Alert>('alert');

export function severityOf(alert: AlertContent, part: PartContent): Severity {
  return part.severity ?? alert.severity;
}

export function isSevere(severity: Severity): boolean {
  return SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf('severe');
}

/** The text in the first of a reader's languages that it has. */
export function textFor({ texts }: PartContent, languages: readonly string[]): AlertText {
  const base = (tag: string): string => tag.toLowerCase().replace(/-.*/, '');
  const matches = languages.flatMap((wanted) => [
    ...texts.filter(({ language }) => language.toLowerCase() === wanted.toLowerCase()),
    ...texts.filter(({ language }) => base(language) === base(wanted)),
  ]);
  return matches[0] ?? texts[0] ?? { language: 'en', headline: '', instruction: '', details: '' };
}
