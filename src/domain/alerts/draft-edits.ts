/** Edits that change more than their own field. None writes over what the operator has typed. */
import type { AreaSketch } from '../geo/area';
import { buildArea } from '../geo/build-area';
import { withAreaCutOut } from '../geo/sketch-edits';
import { t } from '../language/translate';
import { Refused } from '../refusals/refusal';
import { ALERT_LIMITS, type AlertEvent } from './alert';
import { countCharacters } from './characters';
import {
  emptyPart,
  NO_AREA,
  textIn,
  usualScales,
  withText,
  type Draft,
  type DraftPart,
} from './draft';
import { findBlank } from './draft-problems';
import { withLapsedAssurances } from './draft-translations';
import type { StandardInstruction } from './instructions';
import { EVENT_LABELS } from './vocabulary';

const ZONES_NAMED = 3;

/** The scales and the duration follow the event, each until it is set to something else. */
export function withEvent(draft: Draft, event: AlertEvent): Draft {
  const [before, after] = [usualScales(draft.event), usualScales(event)];
  const follow = <Key extends keyof typeof after>(key: Key): (typeof after)[Key] =>
    isSame(draft[key], before[key]) ? after[key] : draft[key];

  return withHeadlines(draft, {
    ...draft,
    event,
    severity: follow('severity'),
    urgency: follow('urgency'),
    certainty: follow('certainty'),
    expiry: follow('expiry'),
  });
}

export function withPart(draft: Draft, part: DraftPart): Draft {
  const parts = draft.parts.map((each) =>
    each.id === part.id ? withLapsedAssurances(each, part) : each,
  );
  return withHeadlines(draft, { ...draft, parts });
}

/** It is for the same people as the last one, and starts with no area and no instruction. */
export function withNewPart(draft: Draft, id: string): Draft {
  const part = { ...emptyPart(id), audiences: draft.parts.at(-1)?.audiences ?? ['public'] };
  return withHeadlines(draft, { ...draft, parts: [...draft.parts, part] });
}

export function withSketch(part: DraftPart, sketch: AreaSketch, zoneNames: string[]): DraftPart {
  if (isSame(sketch, part.sketch)) return part;

  const zonesName = nameZones(zoneNames);
  const isNameTyped = part.areaName !== '' && part.areaName !== part.zonesName;
  const areaName = isNameTyped ? part.areaName : zonesName;
  return { ...part, sketch, zonesName, areaName, ...areaOf(sketch) };
}

/** Its name comes too, unless one has been typed. */
export function withAreaOf(part: DraftPart, other: DraftPart): DraftPart {
  const { sketch, area, areaFault, zonesName } = other;
  return { ...part, sketch, area, areaFault, zonesName, areaName: part.areaName || other.areaName };
}

export function withoutAreaOf(part: DraftPart, other: DraftPart): DraftPart {
  const sketch = withAreaCutOut(part.sketch, other.area);
  return { ...part, sketch, ...areaOf(sketch) };
}

/** It replaces the instruction in every language, so that no two can say different things. */
export function withStandard(
  part: DraftPart,
  standard: StandardInstruction,
  languages: readonly string[],
): DraftPart {
  const known = new Set([...languages, ...part.texts.map(({ language }) => language)]);
  const texts = [...known].map((language) => ({
    ...textIn(part, language),
    instruction: standardIn(standard, language),
  }));
  // One with a blank is not left out unnoticed: it holds up the alert until it is filled in.
  const agreedTexts = texts.filter(({ instruction }) => !findBlank(instruction));
  return { ...part, sign: standard.sign, texts, agreedTexts };
}

/** Empty where it has not been translated. */
export function standardIn({ texts }: StandardInstruction, language: string): string {
  const match =
    texts.find((text) => text.language.toLowerCase() === language.toLowerCase()) ??
    texts.find((text) => baseOf(text.language) === baseOf(language));
  return match?.instruction ?? '';
}

export function standardsFor(
  library: readonly StandardInstruction[],
  { phase }: Pick<Draft, 'phase'>,
  { audiences }: Pick<DraftPart, 'audiences'>,
): StandardInstruction[] {
  // What is meant for responders alone is not offered for a part that the public reads too.
  const readers = audiences.includes('public') ? ['public'] : audiences;
  return library.filter(
    (each) => each.phases.includes(phase) && each.audiences.some((one) => readers.includes(one)),
  );
}

/** Whether the app's own words can stand in a text of this language. */
export function isAppLanguage(language: string): boolean {
  return baseOf(language) === 'en';
}

function withHeadlines(before: Draft, after: Draft): Draft {
  const parts = after.parts.map((part) => {
    const earlier = before.parts.find(({ id }) => id === part.id);
    const was = earlier ? suggestHeadline(before.event, earlier) : '';
    const headline = suggestHeadline(after.event, part);
    if (headline === was) return part;

    const texts = after.languages
      .filter(isAppLanguage)
      .map((language) => textIn(part, language))
      .filter((text) => text.headline === '' || text.headline === was)
      .reduce((all, text) => withText(all, { ...text, headline }), part.texts);
    return { ...part, texts };
  });
  return { ...after, parts };
}

function suggestHeadline(event: AlertEvent | null, { areaName }: DraftPart): string {
  if (!event) return '';
  const values = { event: t(EVENT_LABELS[event]), area: areaName.trim() };
  const whole = t('{event}: {area}', values);
  const fits = countCharacters(whole) <= ALERT_LIMITS.lineCharacters;
  return values.area && fits ? whole : values.event;
}

function nameZones(names: string[]): string {
  if (names.length <= ZONES_NAMED) return names.join(', ');
  return t('{names} and {count, number} more zones', {
    names: names.slice(0, ZONES_NAMED - 1).join(', '),
    count: names.length - ZONES_NAMED + 1,
  });
}

function areaOf(sketch: AreaSketch): Pick<DraftPart, 'area' | 'areaFault'> {
  if (sketch.polygons.length + sketch.circles.length === 0) {
    return { area: NO_AREA, areaFault: null };
  }
  try {
    return { area: buildArea(sketch), areaFault: null };
  } catch (error) {
    if (error instanceof Refused) return { area: NO_AREA, areaFault: error.refusal };
    throw error;
  }
}

function baseOf(language: string): string {
  return language.toLowerCase().replace(/-.*/, '');
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
