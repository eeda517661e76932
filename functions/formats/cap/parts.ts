/** CAP repeats an info block for each language and each area. An alert has a part for each area. */
import { derivedId } from '../../../src/domain/actions/derived-id';
import {
  ALERT_LIMITS,
  SEVERITIES,
  type Audience,
  type PartContent,
  type Severity,
} from '../../../src/domain/alerts/alert';
import type { Gap } from '../../../src/domain/alerts/incoming/incoming';
import { t } from '../../../src/domain/language/translate';
import { oneOf, type CapArea, type CapInfo } from './cap-message';
import { signOf } from './codes';
import {
  hasShapes,
  isFault,
  placeAreas,
  withoutEchoes,
  type Gazetteer,
  type Placed,
} from './place-area';
import { languageOf, oneLine, shorten, textOfInfo } from './texts';

const MAX_AREA_NAME_CHARACTERS = 200;
const MAX_GAPS_PER_PART = 20;
const MAX_CODES_PER_GAP = 1_000;

/** Translations of one another, for one area. */
export interface InfoGroup {
  infos: [CapInfo, ...CapInfo[]];
  areas: CapArea[];
}

export function groupInfos(infos: readonly CapInfo[]): InfoGroup[] {
  const groups: (InfoGroup & { ground: string })[] = [];
  const hasGround = (info: CapInfo): boolean => groundOf(info.areas) !== '';

  // A translation may leave its area out, and share that of the original.
  for (const info of [...infos.filter(hasGround), ...infos.filter((each) => !hasGround(each))]) {
    const ground = groundOf(info.areas);
    const original = groups.find(
      (group) =>
        (ground === '' || group.ground === ground) &&
        severityOfInfo(group.infos[0]) === severityOfInfo(info) &&
        group.infos.every((each) => languageOf(each) !== languageOf(info)),
    );
    if (original) original.infos.push(info);
    else groups.push({ infos: [info], areas: info.areas, ground });
  }
  return joinTwins(groups);
}

export function partsOf(
  groups: readonly InfoGroup[],
  audiences: Audience[],
  gazetteer: Gazetteer,
): { part: PartContent & { severity: Severity }; gaps: Gap[] }[] {
  const grounds = groups.map(({ areas }) => groundOf(areas) || areaNameOf(areas));

  return groups.map(({ infos, areas }, at) => {
    const earlierCount = grounds.slice(0, at).filter((each) => each === grounds[at]).length;
    const id = derivedId('cap-part', grounds[at] ?? '', String(earlierCount));
    const { area, gaps } = placeAreas(areas, gazetteer);

    const part = {
      id,
      audiences,
      areaName: areaNameOf(areas),
      area,
      sign: signOf(infos[0]),
      texts: infos.slice(0, ALERT_LIMITS.languages).map(textOfInfo),
      severity: severityOfInfo(infos[0]),
    };
    return { part, gaps: listed(gaps).map((gap) => ({ ...gap, partId: id })) };
  });
}

/** Faults first. The last stands for those that are left out, and has their codes too. */
function listed(gaps: Placed['gaps']): Placed['gaps'] {
  const sorted = [...gaps].sort((a, b) => Number(isFault(b)) - Number(isFault(a)));
  return sorted.slice(0, MAX_GAPS_PER_PART).map((gap, at) => {
    const meant = at === MAX_GAPS_PER_PART - 1 ? sorted.slice(at) : [gap];
    const geocodes = meant.flatMap((each) => each.geocodes ?? []);
    return { ...gap, geocodes: geocodes.slice(0, MAX_CODES_PER_GAP) };
  });
}

/** Groups that say the very same become one, with the areas of all. */
function joinTwins(groups: readonly InfoGroup[]): InfoGroup[] {
  const bySaying = new Map<string, InfoGroup>();
  for (const { infos, areas } of groups) {
    const saying = JSON.stringify([
      severityOfInfo(infos[0]),
      signOf(infos[0]),
      infos.map((info) => [info.language, info.headline ?? info.event, info.instruction]),
      infos.map((info) => info.description),
    ]);
    bySaying.set(saying, { infos, areas: [...(bySaying.get(saying)?.areas ?? []), ...areas] });
  }
  return [...bySaying.values()];
}

/** The same for the same shapes and codes, in whatever order and language. Empty without any. */
function groundOf(areas: readonly CapArea[]): string {
  const items = withoutEchoes(areas).flatMap((area) =>
    hasShapes(area)
      ? [...area.polygons, ...area.circles, ...area.exclusions]
      : area.geocodes.map(({ name, value }) => `${name}=${value}`),
  );
  return [...new Set(items.map(oneLine))].sort().join('|');
}

function areaNameOf(areas: readonly CapArea[]): string {
  const names = areas
    .flatMap(({ description }) => description ?? [])
    .filter((name) => name !== 'polygonal event area');
  const joined = oneLine([...new Set(names)].join('; '));
  return shorten(joined, MAX_AREA_NAME_CHARACTERS) || t('The area on the map');
}

function severityOfInfo({ severity }: CapInfo): Severity {
  return oneOf(SEVERITIES, severity) ?? 'unknown';
}
