/** Between CAP's categories and response types, and an alert's event, sign and phase. */
import {
  EVENTS,
  PHASES,
  SIGNS,
  type AlertEvent,
  type Phase,
  type Sign,
} from '../../../src/domain/alerts/alert';
import { EXTRAS, oneOf, valueOf, type CapInfo } from './cap-message';

export const CATEGORIES: Record<AlertEvent, string> = {
  fire: 'Fire',
  explosion: 'CBRNE',
  'gas-leak': 'CBRNE',
  chemical: 'CBRNE',
  flood: 'Met',
  storm: 'Met',
  heat: 'Met',
  cold: 'Met',
  earthquake: 'Geo',
  landslide: 'Geo',
  crush: 'Safety',
  attack: 'Security',
  'power-cut': 'Infra',
  'drinking-water': 'Health',
  health: 'Health',
  'missing-person': 'Rescue',
  other: 'Other',
};

export const RESPONSE_TYPES: Record<Sign, string> = {
  'walk-calmly': 'Execute',
  'go-to-gate': 'Evacuate',
  'meeting-point': 'Evacuate',
  'use-stairs': 'Evacuate',
  'stay-inside': 'Shelter',
  evacuate: 'Evacuate',
  'higher-ground': 'Evacuate',
  'take-cover': 'Shelter',
  'keep-away': 'Avoid',
  'stop-car': 'Execute',
  'boil-water': 'Execute',
  'report-for-duty': 'Execute',
  'guide-people': 'Execute',
  'stand-by': 'Prepare',
  'under-control': 'Monitor',
  'all-clear': 'AllClear',
  danger: 'Execute',
  information: 'Monitor',
};

/** In English, German, French, Spanish and Portuguese, then as SAME codes. The first match wins. */
const EVENT_WORDS: [AlertEvent, RegExp][] = [
  ['gas-leak', /gas ?leak|gasaustritt|gasleck|fuite de gaz|fuga de gas|vazamento de gás/],
  ['explosion', /explos/],
  ['chemical', /chemi|hazardous mat|hazmat|toxic|radiolog|nuclear|gefahrstoff|\b(hmw|nuw|rhw)\b/],
  ['earthquake', /earthquake|erdbeben|séisme|terremoto|sismo|\beqw\b/],
  ['landslide', /landslide|mudslide|avalanch|erdrutsch|lawine|glissement|deslizamento|\bavw\b/],
  ['flood', /flood|tsunami|surge|hochwasser|flut|inonda|\bcrues?\b|inunda|\b(ffw|ffa|flw|tsw)\b/],
  ['fire', /fire\b|brand\b|feuer\b|incendi|incêndio|\bfeux?\b|\bfrw\b/],
  [
    'cold',
    /snow|blizzard|\bice\b|frost|freez|\bcold|chill|winter|schnee|glätte|neige|nieve|verglas/,
  ],
  ['heat', /\bheat|high.temperature|hitze|canicule|\bcalor/],
  [
    'storm',
    /storm|tornado|hurricane|cyclon|typhoon|\bwind|\bgale|\brain|\bhail|gewitter|sturm|regen\b|böen|orage|\bvent(s|os?)?\b|tormenta|tempest|chuva|lluvia|\b(svr|tor|huw)\b/,
  ],
  ['crush', /crush|stampede/],
  ['attack', /attack|shoot|terror|anschlag|attentat|ataque/],
  ['power-cut', /power (cut|outage|failure)|blackout|stromausfall|apag(ón|ão)/],
  ['drinking-water', /drinking water|boil water|trinkwasser|eau potable|agua potable/],
  ['missing-person', /missing|abduct|\bamber alert|vermisst|disparition|desaparec|\bcae\b/],
];

const SIGNS_BY_RESPONSE = new Map<string, Sign>([
  ['allclear', 'all-clear'],
  ['evacuate', 'evacuate'],
  ['shelter', 'stay-inside'],
  ['avoid', 'keep-away'],
]);

export function eventOf(infos: readonly CapInfo[]): AlertEvent {
  const stated = oneOf(EVENTS, extraOf(infos, EXTRAS.event));
  const events = infos.map(({ event }) => event);
  const codes = infos.flatMap(({ eventCodes }) => eventCodes.map(({ value }) => value));
  const headlines = infos.map(({ headline }) => headline);
  const [named] = [events, codes, headlines].flatMap((texts) => {
    const words = texts.join(' ').toLowerCase();
    return EVENT_WORDS.filter(([, pattern]) => pattern.test(words)).map(([event]) => event);
  });

  const [category, ...more] = infos[0]?.categories ?? [];
  const byCategory = more.length === 0 ? oneOf(['fire', 'health'] as const, category) : undefined;
  return stated ?? named ?? byCategory ?? 'other';
}

export function signOf(info: CapInfo): Sign {
  const [implied] = info.responseTypes.flatMap(
    (type) => SIGNS_BY_RESPONSE.get(type.toLowerCase()) ?? [],
  );
  return oneOf(SIGNS, extraOf([info], EXTRAS.sign)) ?? implied ?? 'information';
}

export function phaseOf(infos: readonly CapInfo[]): Phase {
  const isOver = infos.every((info) => signOf(info) === 'all-clear');
  return oneOf(PHASES, extraOf(infos, EXTRAS.phase)) ?? (isOver ? 'over' : 'detected');
}

function extraOf(infos: readonly CapInfo[], name: string): string | undefined {
  return valueOf(
    infos.flatMap(({ parameters }) => parameters),
    name,
  );
}
