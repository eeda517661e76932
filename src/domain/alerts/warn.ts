/**
 * Decides what a person is told of each alert, and how loudly. The page, the service worker and
 * the background runner all run this, over one memory, so each piece of news sounds once.
 *
 * In doubt means inside. The one repeat: whoever was warned in doubt, and then turned out to be
 * outside, is warned again on really walking in.
 */
import type { TriggerMemory } from '../triggers/trigger';
import { isSevere, SEVERITIES, severityOf, type Alert, type AlertPart } from './alert';
import { isForStaff } from './audience';
import { hasStarted, takeBearings, type Bearing, type Situation } from './bearings';
import { isOver } from './held';
import { otherDangerAmong } from './other-danger';
import type { Loudness, Warning } from './warning';

export type { Situation };

/** What a person has been told of one part. */
interface Told {
  version: number;
  hasStarted: boolean;
  /** Of this version: warned for being inside, warned in doubt, or found outside after that. */
  warned: 'no' | 'inside' | 'in-doubt' | 'needlessly';
  /**
   * Of any version. Those who have left the area still need its updates and its all-clear. An alarm
   * in doubt counts, since they may have obeyed it. A notice in doubt does not.
   */
  wasConcerned: boolean;
  keptUntil: number;
}

/** Plain data, to be stored across restarts. */
export interface WarnMemory {
  triggers: TriggerMemory;
  told: Record<string, Told>;
}

export const NOTHING_TOLD: WarnMemory = { triggers: {}, told: {} };

export interface Raise {
  warning: Warning;
  loudness: Exclude<Loudness, 'quiet'>;
}

export interface Warned {
  /** Nearest first, and then worst first. */
  warnings: Warning[];
  /** What is news to this person, the loudest first. */
  raised: Raise[];
  memory: WarnMemory;
}

const WHERE_ORDER: readonly Warning['where'][] = ['here', 'place', 'unknown', 'elsewhere'];

/** `alerts` holds the latest version of each. */
export function warn(alerts: readonly Alert[], situation: Situation, memory: WarnMemory): Warned {
  const { time } = situation;
  const standing = alerts.filter((alert) => !isOver(alert, time));
  const { byAlert, memory: triggers } = takeBearings(standing, situation, memory.triggers);
  const told = Object.fromEntries(
    Object.entries(memory.told).filter(([, { keptUntil }]) => keptUntil > time.earliest),
  );
  const warnings: Warning[] = [];
  const raised: Raise[] = [];

  for (const [alert, bearings] of byAlert) {
    if (bearings.length === 0) continue;
    const warning = warningOf(alert, bearings, situation);
    const news = bearings.flatMap((bearing) => {
      const isLoud = mayAlarm(warning, bearing.part, situation);
      const next = tell(warning, bearing, told[bearing.key], isLoud);
      told[bearing.key] = next.told;
      return next.news ? [{ part: bearing.part, isAlarm: isLoud && next.news === 'direct' }] : [];
    });

    warnings.push(warning);
    if (news.length === 0) continue;
    raised.push({
      warning: { ...warning, parts: news.map(({ part }) => part) },
      loudness: news.some(({ isAlarm }) => isAlarm) ? 'alarm' : 'notice',
    });
  }

  const otherDanger = otherDangerAmong(warnings.sort(byConcern));
  const qualified = (warning: Warning): Warning =>
    otherDanger && warning.alert.phase === 'over' ? { ...warning, otherDanger } : warning;

  return {
    warnings: warnings.map(qualified),
    raised: raised
      .map((raise) => ({ ...raise, warning: qualified(raise.warning) }))
      .sort((a, b) => byLoudness(a, b) || byConcern(a.warning, b.warning)),
    memory: { triggers, told },
  };
}

/** A doubt counts until a fix dispels it. */
export function isConcerned(told: Told | undefined): boolean {
  return told !== undefined && (told.wasConcerned || told.warned === 'in-doubt');
}

/** Whether the person has been told that this incident concerns them, and it still may. */
export function wasConcerned({ told }: WarnMemory, alertId: string): boolean {
  return Object.entries(told).some(
    ([key, each]) => key.startsWith(`${alertId}/`) && isConcerned(each),
  );
}

/** Whether any part has yet to be judged in its present version. */
export function isUnheard(
  { told }: WarnMemory,
  alert: Alert,
  parts: readonly AlertPart[],
): boolean {
  return parts.some(({ id, soundVersion }) => told[`${alert.id}/${id}`]?.version !== soundVersion);
}

export function byLoudness(a: Pick<Raise, 'loudness'>, b: Pick<Raise, 'loudness'>): number {
  return Number(b.loudness === 'alarm') - Number(a.loudness === 'alarm');
}

function warningOf(alert: Alert, bearings: Bearing[], { time }: Situation): Warning {
  const here = bearings.filter(({ person }) => person === 'inside' || person === 'maybe');
  const atPlaces = bearings.filter(({ placeNames }) => placeNames.length > 0);
  const isLocated = bearings.every(({ person }) => person !== 'unknown');
  const away = atPlaces.length > 0 ? 'place' : isLocated ? 'elsewhere' : 'unknown';
  const others = bearings.filter((each) => !isLocated && !atPlaces.includes(each));
  const shown = here.length > 0 ? here : atPlaces.length > 0 ? [...atPlaces, ...others] : bearings;
  const started = alert.expiresAt <= time.latest ? 'may-have-ended' : 'current';

  return {
    alert,
    where: here.length > 0 ? 'here' : away,
    parts: shown.map(({ part }) => part),
    placeNames: [...new Set(atPlaces.flatMap(({ placeNames }) => placeNames))],
    isLocated,
    timing: hasStarted(alert, time) ? started : 'upcoming',
  };
}

/** `direct`: the person is, or may be, in the area. `distant`: it concerns them another way. */
function tell(
  { alert, where, timing }: Warning,
  { part, person, hasEntered, placeNames }: Bearing,
  before: Told | undefined,
  isLoud: boolean,
): { told: Told; news: 'direct' | 'distant' | null } {
  const stage = { version: part.soundVersion, hasStarted: timing !== 'upcoming' };
  const isNew =
    !before || before.version < stage.version || (stage.hasStarted && !before.hasStarted);
  const warned = isNew ? 'no' : before.warned;
  const kept = { ...(isNew ? stage : before), keptUntil: alert.keptUntil };
  const wasConcerned = before?.wasConcerned ?? false;
  const isTheirs = isForStaff(part) || placeNames.length > 0 || wasConcerned;

  const direct = (as: Told['warned'], isNews: boolean): ReturnType<typeof tell> => ({
    told: { ...kept, warned: as, wasConcerned: as === 'inside' || isLoud || isTheirs },
    news: isNews ? 'direct' : null,
  });
  if (person === 'inside') {
    return direct('inside', warned === 'no' || (hasEntered && warned === 'needlessly'));
  }
  if (warned === 'no' && (person === 'maybe' || (person === 'unknown' && isNew))) {
    return direct('in-doubt', true);
  }

  // Whoever stands in one part's area must not be sent to another's exit.
  const isNews = isNew && isTheirs && where !== 'here';
  return {
    told: {
      ...kept,
      warned: person === 'outside' && warned === 'in-doubt' ? 'needlessly' : warned,
      wasConcerned: wasConcerned || isNews,
    },
    news: isNews ? 'distant' : null,
  };
}

function mayAlarm({ alert, timing }: Warning, part: AlertPart, { role }: Situation): boolean {
  const isSpared = alert.isExercise && (role ?? 'citizen') === 'citizen';
  return timing !== 'upcoming' && !isSpared && isSevere(severityOf(alert, part));
}

function byConcern(a: Warning, b: Warning): number {
  const severity = ({ alert, parts }: Warning): number =>
    Math.max(...parts.map((part) => SEVERITIES.indexOf(severityOf(alert, part))));
  return (
    WHERE_ORDER.indexOf(a.where) - WHERE_ORDER.indexOf(b.where) ||
    Number(a.alert.isExercise) - Number(b.alert.isExercise) ||
    severity(b) - severity(a) ||
    b.alert.sentAt - a.alert.sentAt
  );
}
