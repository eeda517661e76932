import {
  alertCircle,
  car,
  checkmarkCircle,
  cloud,
  exit,
  flame,
  flashOff,
  flask,
  handLeft,
  home,
  hourglass,
  idCard,
  informationCircle,
  medkit,
  megaphone,
  people,
  person,
  pint,
  pulse,
  shield,
  shieldCheckmark,
  snow,
  sunny,
  thunderstorm,
  trailSign,
  walk,
  warning,
} from 'ionicons/icons';
import type { AlertEvent, Sign } from '../../domain/alerts/alert';
import {
  BURST,
  HIGHER_GROUND,
  MEETING_POINT,
  ROCKFALL,
  SHELTER,
  STAIRS,
  STEAMING_POT,
  WAVES,
} from './pictures';

export interface EventLook {
  /** White has a contrast of at least 7:1 on it. It is the same in light and dark. */
  colour: string;
  icon: string;
}

export const EVENT_LOOKS: Record<AlertEvent, EventLook> = {
  fire: { colour: '#b00d12', icon: flame },
  explosion: { colour: '#862410', icon: BURST },
  'gas-leak': { colour: '#665200', icon: cloud },
  chemical: { colour: '#6a1b9a', icon: flask },
  flood: { colour: '#0b47ad', icon: WAVES },
  storm: { colour: '#2c2f7c', icon: thunderstorm },
  heat: { colour: '#913f00', icon: sunny },
  cold: { colour: '#075985', icon: snow },
  earthquake: { colour: '#57362e', icon: pulse },
  landslide: { colour: '#6b4517', icon: ROCKFALL },
  crush: { colour: '#9c1260', icon: people },
  attack: { colour: '#6e0a28', icon: shield },
  'power-cut': { colour: '#26282e', icon: flashOff },
  'drinking-water': { colour: '#00525c', icon: pint },
  health: { colour: '#46520a', icon: medkit },
  'missing-person': { colour: '#532d6b', icon: person },
  other: { colour: '#3d4f63', icon: warning },
};

export const SIGN_ICONS: Record<Sign, string> = {
  'walk-calmly': walk,
  'go-to-gate': trailSign,
  'meeting-point': MEETING_POINT,
  'use-stairs': STAIRS,
  'stay-inside': home,
  evacuate: exit,
  'higher-ground': HIGHER_GROUND,
  'take-cover': SHELTER,
  'keep-away': handLeft,
  'stop-car': car,
  'boil-water': STEAMING_POT,
  'report-for-duty': idCard,
  'guide-people': megaphone,
  'stand-by': hourglass,
  'under-control': shieldCheckmark,
  'all-clear': checkmarkCircle,
  danger: alertCircle,
  information: informationCircle,
};
