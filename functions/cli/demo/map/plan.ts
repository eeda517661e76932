/** The fictional town on squared paper, in metres. See ground.ts for how it is bent into shape. */
import type { StreetKind } from '../../../../src/domain/streets/basemap';
import { arcIn, type Box, type Point } from './ground';

export interface PlannedStreet {
  name?: string;
  kind: StreetKind;
  corners: Point[];
}

export const TOWN_NAME = 'Wendleford';
export const RIVER = { name: 'River Wendle', box: [-1_500, -24, 1_500, 24] as Box };
export const EXTENT: Box = [-1_150, -850, 1_150, 850];

/** Where a visitor stands at first: on the High Street. */
export const START: Point = [55, 160];

function along(
  name: string,
  y: number,
  west: number,
  east: number,
  kind: StreetKind = 'minor',
): PlannedStreet {
  return {
    name,
    kind,
    corners: [
      [west, y],
      [east, y],
    ],
  };
}

function across(
  name: string,
  x: number,
  south: number,
  north: number,
  kind: StreetKind = 'minor',
): PlannedStreet {
  return {
    name,
    kind,
    corners: [
      [x, south],
      [x, north],
    ],
  };
}

export const PARKS = {
  abbey: { name: 'Abbey Gardens', box: [-548, 170, -282, 365] as Box },
  meadow: { name: 'Ferry Meadow', box: [132, -160, 420, -28] as Box },
  green: { name: 'Weavers Green', box: [-262, -368, -142, -280] as Box },
  churchyard: { name: 'The Churchyard', box: [8, 273, 112, 367] as Box },
};

export const PARK_WALK: Box = [-510, 205, -320, 330];
export const COUNTRY_LANE: Point[] = [
  [850, -570],
  [1_020, -600],
];
export const POND: Box = [-455, 245, -375, 292];

export const STREETS: PlannedStreet[] = [
  along('High Street', 160, -1_400, 1_400, 'major'),
  along('Orchard Road', -270, -830, 720, 'major'),
  across('Bridge Street', 0, -1_100, 1_100, 'major'),
  across('Mill Road', -560, -480, 480, 'major'),
  across('Foundry Road', 570, -380, 590, 'major'),

  along('North Quay', 52, -700, 720),
  along('Market Row', 265, -270, 430),
  along('Kiln Lane', 265, 570, 840),
  along('Larch Walk', 265, -830, -560),
  along('Abbey Road', 375, -700, 720),
  along('Beacon Street', 480, -560, 280),
  along('Windmill Terrace', 590, -270, 0),
  along('Station Road', 590, 0, 570),
  along('Tanners Wharf', -52, -700, 120),
  along('Heron Bank', -52, 430, 840),
  along('Dyers Street', -168, -700, 720),
  along('Loom Street', -378, -560, 0),
  along('Pippin Way', -380, 120, 570),
  along('Chapel Street', -480, -560, 280),

  across('Westfield Lane', -830, 160, 265),
  across('Hawthorn Road', -700, 52, 375),
  across('Almond Close', -410, 375, 480),
  across('Boathouse Lane', -410, 52, 160),
  across('Priory Street', -270, 52, 590),
  across('Candle Lane', -132, 52, 375),
  across('Lantern Hill', -120, 480, 590),
  across('Church Street', 120, 52, 480),
  across('Corn Street', 280, 160, 590),
  across('Salt Lane', 280, 52, 160),
  across('Cooper Street', 430, 52, 375),
  across('Signal Street', 720, 52, 375),
  across('Brickfield Close', 840, 160, 265),
  across('Osier Lane', -700, -270, -52),
  across('Fuller Street', -410, -480, -52),
  across('Bobbin Lane', -270, -378, -168),
  across('Spindle Street', -132, -480, -52),
  across('Ferry Lane', 120, -480, -52),
  across('Russet Road', 280, -480, -168),
  across('Quince Street', 430, -270, -52),
  across('Damson Drive', 720, -270, -52),

  {
    name: 'Station Approach',
    kind: 'minor',
    corners: [
      [430, 375],
      [280, 590],
    ],
  },
  {
    name: 'Rope Walk',
    kind: 'minor',
    corners: [
      [-270, -168],
      [-230, -52],
    ],
  },
  { name: 'Linden Crescent', kind: 'minor', corners: arcIn([-410, -610, -132, -350], 180, 360) },
  { name: 'Rowan Crescent', kind: 'minor', corners: arcIn([-700, 270, -420, 480], 90, 180) },
  { name: 'Quarry Lane', kind: 'minor', corners: [[570, -380], [680, -490], ...COUNTRY_LANE] },
  {
    name: 'Meadow Footbridge',
    kind: 'path',
    corners: [
      [280, 52],
      [280, -168],
    ],
  },
  {
    kind: 'path',
    corners: [
      [120, -52],
      [280, -60],
      [430, -52],
    ],
  },
  { name: 'Monks Walk', kind: 'path', corners: arcIn(PARK_WALK) },
  {
    kind: 'path',
    corners: [
      [-415, 160],
      [-415, 205],
    ],
  },
  {
    kind: 'path',
    corners: [
      [-415, 330],
      [-410, 375],
    ],
  },
  {
    kind: 'path',
    corners: [
      [-320, 267],
      [-270, 265],
    ],
  },
  {
    kind: 'path',
    corners: [
      [-560, 265],
      [-510, 267],
    ],
  },
  {
    kind: 'rail',
    corners: [
      [-1_400, 760],
      [-300, 680],
      [300, 660],
      [1_400, 600],
    ],
  },
];

export const LANDMARKS: { name: string; box: Box }[] = [
  { name: 'Town Hall', box: [-100, 180, -30, 222] },
  { name: 'Market Hall', box: [160, 205, 240, 246] },
  { name: 'St Aldith’s Church', box: [35, 308, 85, 330] },
  { name: 'Library', box: [-240, 100, -185, 140] },
  { name: 'Wendleford Station', box: [235, 610, 335, 640] },
  { name: 'Streets Depot', box: [595, 80, 690, 135] },
  { name: 'Parks Office', box: [-325, 335, -292, 357] },
  { name: 'Recycling Centre', box: [455, -355, 545, -300] },
  { name: 'The Old Mill', box: [-535, -115, -475, -72] },
  { name: 'Orchard School', box: [150, -345, 250, -298] },
];

/** They meet in the middle of the river. Quarry Lane runs out of them, into no zone. */
export const DISTRICTS = {
  westfield: { name: 'Westfield', box: [-900, 0, -220, 640] as Box },
  oldTown: { name: 'Old Town', box: [-220, 0, 340, 640] as Box },
  station: { name: 'Station Quarter', box: [340, 0, 900, 640] as Box },
  weavers: { name: 'Weavers Side', box: [-900, -660, 60, 0] as Box },
  orchard: { name: 'Orchard Hill', box: [60, -520, 700, 0] as Box },
  heron: { name: 'Heron Marsh', box: [700, -330, 900, 0] as Box },
};
