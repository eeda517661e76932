/** What people read for each of an alert's codes. */
import { message } from '../language/translate';
import type { AlertEvent, Audience, Certainty, Phase, Severity, Sign, Urgency } from './alert';

export const EVENT_LABELS: Record<AlertEvent, string> = {
  fire: message('Fire'),
  explosion: message('Explosion'),
  'gas-leak': message('Gas leak'),
  chemical: message('Dangerous substance'),
  flood: message('Flood'),
  storm: message('Storm'),
  heat: message('Extreme heat'),
  cold: message('Snow and ice'),
  earthquake: message('Earthquake'),
  landslide: message('Landslide'),
  crush: message('Crowd crush'),
  attack: message('Attack'),
  'power-cut': message('Power cut'),
  'drinking-water': message('Unsafe drinking water'),
  health: message('Health risk'),
  'missing-person': message('Missing person'),
  other: message('Warning'),
};

export const PHASE_LABELS: Record<Phase, string> = {
  detected: message('Detected'),
  'being-fought': message('Being fought'),
  'under-control': message('Under control'),
  over: message('Over'),
};

export const SEVERITY_LABELS: Record<Severity, string> = {
  unknown: message('Severity not known'),
  minor: message('Minor'),
  moderate: message('Moderate'),
  severe: message('Severe'),
  extreme: message('Extreme'),
};

export const URGENCY_LABELS: Record<Urgency, string> = {
  unknown: message('Urgency not known'),
  past: message('No need to act any more'),
  future: message('Act in the near future'),
  expected: message('Act within the hour'),
  immediate: message('Act now'),
};

export const CERTAINTY_LABELS: Record<Certainty, string> = {
  unknown: message('Certainty not known'),
  unlikely: message('Unlikely'),
  possible: message('Possible'),
  likely: message('Likely'),
  observed: message('Observed'),
};

export const AUDIENCE_LABELS: Record<Audience, string> = {
  responders: message('Responders'),
  support: message('Supporting staff'),
  public: message('The public'),
};

export const SIGN_LABELS: Record<Sign, string> = {
  'walk-calmly': message('Keep calm and walk'),
  'go-to-gate': message('Go to the exit'),
  'meeting-point': message('Meeting point'),
  'use-stairs': message('Use the stairs'),
  'stay-inside': message('Stay inside'),
  evacuate: message('Evacuate'),
  'higher-ground': message('Go to higher ground'),
  'take-cover': message('Take cover'),
  'keep-away': message('Keep away'),
  'stop-car': message('Stop the car'),
  'boil-water': message('Boil water'),
  'report-for-duty': message('Report for duty'),
  'guide-people': message('Guide people'),
  'stand-by': message('Stand by'),
  'under-control': message('Under control'),
  'all-clear': message('All clear'),
  danger: message('Danger'),
  information: message('Information'),
};

/** Whom an instruction is for, said beside it. */
export function audienceMark(audiences: readonly Audience[]): string {
  if (audiences.includes('public')) return message('For the public');
  if (!audiences.includes('support')) return message('Responders only');
  return audiences.includes('responders')
    ? message('Staff only')
    : message('Supporting staff only');
}
