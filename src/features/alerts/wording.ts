/** A warning in words, the same on the card, in the list and in speech. */
import { textFor, type AlertPart, type AlertText, type Sign } from '../../domain/alerts/alert';
import type { Warning } from '../../domain/alerts/warning';
import { t } from '../../domain/language/translate';

export type Bearing = Omit<Warning, 'alert' | 'parts'>;

/** One thing to do, and every area in which to do it. */
export interface Instruction extends AlertText {
  id: string;
  sign: Sign;
  areaNames: string[];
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
    const { id = part.id, areaNames = [] } = byGist.get(gist) ?? {};
    byGist.set(gist, {
      ...text,
      id,
      sign: part.sign,
      areaNames: [...new Set([...areaNames, part.areaName])],
    });
  }
  return [...byGist.values()];
}

/** No instruction may lead where the person could be in another's area. */
export function mustChoose(instructions: readonly Instruction[], bearing?: Bearing): boolean {
  return instructions.length > 1 && bearing !== undefined && bearing.where !== 'here';
}

export function describeWhere({ where, placeNames, isLocated }: Bearing): string[] {
  const person = {
    here: isLocated ? t('You are in this area.') : t('You were last in or near this area.'),
    away: isLocated ? t('You are outside this area.') : t('We cannot tell where you are.'),
  }[where === 'here' ? 'here' : 'away'];
  if (placeNames.length === 0) return [person];

  const places = t('{count, plural, one {{names} is} other {{names} are}} in this area.', {
    count: placeNames.length,
    names: listOf(placeNames),
  });
  return where === 'here' ? [person, places] : [places, person];
}

export function listOf(names: readonly string[]): string {
  return new Intl.ListFormat('en').format([...new Set(names)]);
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
