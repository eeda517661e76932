/** A warning in words, the same on the card, in the list and in speech. */
import {
  textFor,
  type Alert,
  type AlertPart,
  type AlertText,
  type Audience,
  type Sign,
} from '../../domain/alerts/alert';
import { audienceMark, EVENT_LABELS } from '../../domain/alerts/vocabulary';
import type { Warning } from '../../domain/alerts/warning';
import { t } from '../../domain/language/translate';

export type Bearing = Omit<Warning, 'alert' | 'parts'>;

/** One thing to do, and every area in which to do it. */
export interface Instruction extends AlertText {
  id: string;
  sign: Sign;
  areaNames: string[];
  audiences: Audience[];
  soundVersion: number;
}

/** Parts that say the same, as those of an all-clear do, are joined. */
export function instructionsOf(
  parts: readonly AlertPart[],
  languages: readonly string[],
): Instruction[] {
  const byGist = new Map<string, Instruction>();
  for (const part of parts) {
    const text = textFor(part, languages);
    const gist = JSON.stringify([part.sign, text]);
    const {
      id = part.id,
      areaNames = [],
      audiences = [],
      soundVersion = 0,
    } = byGist.get(gist) ?? {};
    byGist.set(gist, {
      ...text,
      id,
      sign: part.sign,
      areaNames: [...new Set([...areaNames, part.areaName])],
      audiences: [...new Set([...audiences, ...part.audiences])],
      soundVersion: Math.max(soundVersion, part.soundVersion),
    });
  }
  return [...byGist.values()];
}

/** No instruction may lead where the person could be in another's area. */
export function mustChoose(instructions: readonly Instruction[], bearing?: Bearing): boolean {
  return instructions.length > 1 && bearing !== undefined && bearing.where !== 'here';
}

/** Says whom an instruction is for, wherever one of them is not for the public. */
export function describeAudience(one: Instruction, all: readonly Instruction[]): string | null {
  const isAllPublic = all.every(({ audiences }) => audiences.includes('public'));
  return isAllPublic ? null : t(audienceMark(one.audiences));
}

/** Whether it is among those that changed last. */
export function isChanged({ soundVersion }: Instruction, { parts, phase }: Alert): boolean {
  const latest = Math.max(...parts.map((part) => part.soundVersion));
  return phase !== 'over' && soundVersion > 1 && soundVersion === latest;
}

/** Whether a headline only repeats its instruction, or the names of the event and the area. */
export function hasIdleHeadline(each: Instruction, { event }: Alert): boolean {
  const said = [each.instruction, ...each.areaNames, t(EVENT_LABELS[event])];
  const rest = said.reduce((text, words) => text.replace(words, ''), each.headline);
  return !/[\p{L}\p{N}]/u.test(rest);
}

export function describeWhere({ where, placeNames, isLocated }: Bearing): string[] {
  const person = {
    here: isLocated ? t('You are in this area.') : t('You were last in or near this area.'),
    away: isLocated ? t('You are outside this area.') : t('We cannot tell where you are.'),
  }[where === 'here' ? 'here' : 'away'];
  if (placeNames.length === 0) return [person];

  const values = { count: placeNames.length, names: new Intl.ListFormat('en').format(placeNames) };
  if (where !== 'here' && isLocated) {
    return [
      t(
        '{count, plural, one {{names} is} other {{names} are}} in this area, but you are not.',
        values,
      ),
    ];
  }
  const places = t('{count, plural, one {{names} is} other {{names} are}} in this area.', values);
  return where === 'here' ? [person, places] : [places, person];
}

export function areaNamesOf(instructions: readonly Instruction[]): string[] {
  return [...new Set(instructions.flatMap(({ areaNames }) => areaNames))];
}

/** An area's own name may hold a comma or an "and". */
export function listAreas(names: readonly string[]): string {
  return names.join('; ');
}

/** The time alone for today. `now` is by the server's clock, since the phone's may be wrong. */
export function formatWhen(at: number, now: number): string {
  const date = new Date(at);
  const day = { weekday: 'short', day: 'numeric', month: 'short' } as const;
  const isToday = date.toDateString() === new Date(now).toDateString();
  return date.toLocaleString([], { ...(!isToday && day), hour: 'numeric', minute: '2-digit' });
}

/** In that language itself, for someone who reads no other. */
export function ownNameOf(tag: string): string {
  try {
    const name = new Intl.DisplayNames([tag], { type: 'language' }).of(tag) ?? tag;
    return name.replace(/^./, (first) => first.toLocaleUpperCase(tag));
  } catch {
    // An outside authority's tag may be one that the browser calls malformed.
    return tag;
  }
}
