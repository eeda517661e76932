import { DAY_MS } from '../../../src/domain/actions/clock';
import {
  ALERT_LIMITS,
  CERTAINTIES,
  SEVERITIES,
  URGENCIES,
  type AlertContent,
  type Audience,
  type PartContent,
} from '../../../src/domain/alerts/alert';
import { webUrlSchema } from '../../../src/domain/alerts/content';
import {
  withoutAreas,
  type Nature,
  type OutsideMessage,
} from '../../../src/domain/alerts/incoming/incoming';
import { AREA_LIMITS } from '../../../src/domain/geo/area';
import { checkAreas } from '../../../src/domain/geo/check-area';
import { coveringArea } from '../../../src/domain/geo/covering-area';
import { Refused } from '../../../src/domain/refusals/refusal';
import { oneOf, type CapInfo } from './cap-message';
import { eventOf, phaseOf } from './codes';
import { liesElsewhere } from './elsewhere';
import { groupInfos, partsOf } from './parts';
import type { Gazetteer } from './place-area';
import { parseTime } from './times';

/** How long an alert lasts that names no expiry. */
const DEFAULT_LIFE_MS = DAY_MS;

export interface Arrival {
  now: number;
  gazetteer: Gazetteer;
  /** A feed lists distant alerts too. What a person sends in is meant for here. */
  isFromFeed: boolean;
}

type Warning = Pick<OutsideMessage, 'content' | 'gaps' | 'isElsewhere' | 'isStale'>;

/** What a message's info blocks warn of. There must be at least one. */
export function warningOf(
  allInfos: readonly CapInfo[],
  { nature, sentAt }: { nature: Nature; sentAt: number },
  arrival: Arrival,
): Warning {
  const { now, gazetteer, isFromFeed } = arrival;
  const timesOf = (info: CapInfo): Times => timesOfInfo(info, sentAt, now);
  const isRunning = (info: CapInfo): boolean => timesOf(info).expiresAt > now;
  const current = orAll(allInfos, (info) => info.expires === null || isRunning(info));
  const isStale = !current.some(isRunning) && current.some(({ expires }) => expires === null);

  const allGroups = groupInfos(current);
  const near = allGroups.filter(({ areas }) => !liesElsewhere(areas, gazetteer.bounds));
  const isElsewhere = near.length === 0;
  const fromFeed = isElsewhere ? allGroups.slice(0, ALERT_LIMITS.parts) : near;
  const groups = isFromFeed ? fromFeed : allGroups;
  if (groups.length > ALERT_LIMITS.parts) {
    const things = 'different instructions';
    throw new Refused('cap_too_many', { limit: ALERT_LIMITS.parts, things });
  }

  const audiences: Audience[] = nature === 'public' ? ['public'] : ['responders', 'support'];
  const placed = partsOf(groups, audiences, gazetteer);
  const infos = groups.flatMap((group) => group.infos);
  const highest = <Word extends string>(scale: readonly Word[], pick: keyof CapInfo): Word =>
    highestOf(
      scale,
      infos.map((info) => String(info[pick]).replace(/^very likely$/i, 'likely')),
    );
  const severity = highest(SEVERITIES, 'severity');

  const parts = placed.map(({ part: { severity: own, ...part } }) =>
    own === severity ? part : { ...part, severity: own },
  );
  const times = current.map(timesOf);
  const content: AlertContent = {
    event: eventOf(infos),
    phase: phaseOf(infos),
    severity,
    urgency: highest(URGENCIES, 'urgency'),
    certainty: highest(CERTAINTIES, 'certainty'),
    isExercise: nature === 'exercise' || nature === 'test',
    ...spanOf(times, now),
    ...(isStale && { startsAt: now, expiresAt: now + DEFAULT_LIFE_MS }),
    webUrl: infos.map(webUrlOf).find(Boolean) ?? null,
    parts,
  };

  const gaps = placed.flatMap((each) => each.gaps);
  try {
    return { content: { ...content, parts: fitted(parts) }, gaps, isElsewhere, isStale };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    const { refusal } = error;
    return {
      content: withoutAreas(content),
      gaps: parts.map(({ id, areaName }) => ({ partId: id, areaName, refusal })),
      isElsewhere,
      isStale,
    };
  }
}

type Times = Pick<AlertContent, 'startsAt' | 'expiresAt'>;

/** People are warned from `effective` on. `onset` is when the danger itself begins. */
function timesOfInfo(info: CapInfo, sentAt: number, now: number): Times {
  const effective = parseTime(info.effective, 'effective time') ?? sentAt;
  // A sender whose clock runs ahead must not put off what it meant for at once.
  const startsAt = effective <= sentAt ? Math.min(effective, now) : effective;
  const lifeStart = Math.max(startsAt, sentAt);
  return { startsAt, expiresAt: parseTime(info.expires, 'expiry') ?? lifeStart + DEFAULT_LIFE_MS };
}

function spanOf(times: readonly Times[], now: number): Times {
  const startsAt = Math.max(0, Math.min(...times.map((each) => each.startsAt)));
  const expiresAt = Math.max(...times.map((each) => each.expiresAt));
  const latest = now + ALERT_LIMITS.days * DAY_MS;

  if (expiresAt > now && expiresAt <= startsAt) throw new Refused('alert_ends_before_start');
  if (startsAt >= latest) throw new Refused('alert_too_long', { days: ALERT_LIMITS.days });
  return { startsAt, expiresAt: Math.min(expiresAt, latest) };
}

/** Where the parts have too many corners together, each is drawn more coarsely, and never smaller. */
function fitted(parts: PartContent[]): PartContent[] {
  try {
    checkAreas(parts.map(({ area }) => area));
    return parts;
  } catch (error) {
    if (!(error instanceof Refused) || error.refusal.code !== 'area_too_many_points') throw error;
    const share = Math.floor(AREA_LIMITS.points / parts.length);
    const coarser = parts.map((part) => ({ ...part, area: coveringArea(part.area, share) }));
    checkAreas(coarser.map(({ area }) => area));
    return coarser;
  }
}

function webUrlOf({ web }: CapInfo): string | undefined {
  return webUrlSchema.safeParse(web?.replace(/^www\./, 'https://www.')).data;
}

function highestOf<Word extends string>(scale: readonly Word[], texts: string[]): Word {
  const words = texts.map((text) => oneOf(scale, text));
  return scale.reduce((highest, word) => (words.includes(word) ? word : highest));
}

function orAll<T>(items: readonly T[], isWanted: (item: T) => boolean): readonly T[] {
  return items.some(isWanted) ? items.filter(isWanted) : items;
}
