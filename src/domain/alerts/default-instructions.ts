import type { Audience, Phase, Sign } from './alert';
import type { StandardInstruction } from './instructions';

const DANGER: Phase[] = ['detected', 'being-fought'];
const UNTIL_OVER: Phase[] = [...DANGER, 'under-control'];

/** Ids are stored, and restoring the defaults goes by them. */
type Entry = [id: string, phases: Phase[], sign: Sign, instruction: string];

const FOR_PUBLIC: Entry[] = [
  ['walk-calmly', DANGER, 'walk-calmly', 'Keep calm and walk. Do not run or push.'],
  ['go-to-gate', DANGER, 'go-to-gate', 'Leave by [gate]. Walk, do not run.'],
  ['meeting-point', UNTIL_OVER, 'meeting-point', 'Go to [meeting point] and wait there.'],
  ['use-stairs', DANGER, 'use-stairs', 'Use the stairs. Do not use the lifts.'],
  ['stay-inside', UNTIL_OVER, 'stay-inside', 'Stay inside and close the windows and doors.'],
  ['evacuate', DANGER, 'evacuate', 'Evacuate now. Leave the area and help others to leave.'],
  ['higher-ground', DANGER, 'higher-ground', 'Go to higher ground now. Keep out of the water.'],
  ['take-cover', DANGER, 'take-cover', 'Take cover now. Keep away from windows.'],
  ['keep-away', UNTIL_OVER, 'keep-away', 'Keep away from [place]. Leave the roads clear.'],
  ['stop-car', DANGER, 'stop-car', 'Stop the car at the roadside and switch off the engine.'],
  ['boil-water', UNTIL_OVER, 'boil-water', 'Boil tap water before you drink it or cook with it.'],
  [
    'under-control',
    ['under-control'],
    'under-control',
    'The danger is under control. Wait for the all-clear.',
  ],
  ['all-clear', ['over'], 'all-clear', 'All clear. The danger is over.'],
];

const FOR_RESPONDERS: Entry[] = [
  [
    'responders-report',
    DANGER,
    'report-for-duty',
    'Report to the officer in charge at [place] now.',
  ],
  [
    'responders-stand-by',
    ['detected'],
    'stand-by',
    'Stand by with your equipment, ready to leave.',
  ],
  [
    'responders-withdraw',
    ['being-fought'],
    'evacuate',
    'Withdraw now and gather at [meeting point].',
  ],
  [
    'responders-secure',
    ['under-control'],
    'under-control',
    'Under control. Hold your position and keep the area closed.',
  ],
  ['responders-stand-down', ['over'], 'all-clear', 'All clear. Stand down and return to base.'],
];

const FOR_SUPPORT: Entry[] = [
  [
    'support-posts',
    ['detected'],
    'stand-by',
    'Go to your emergency post and wait for instructions.',
  ],
  ['support-guide', DANGER, 'guide-people', 'Open all exits and guide people to [gate].'],
  [
    'support-access',
    DANGER,
    'keep-away',
    'Let nobody in. Keep [access road] clear for responders.',
  ],
  [
    'support-count',
    ['under-control'],
    'meeting-point',
    'Count people at [meeting point] and report anyone missing.',
  ],
  [
    'support-resume',
    ['over'],
    'all-clear',
    'All clear. Let people back in and return to your usual work.',
  ],
];

/** What a town starts with. They are content that names its language, so not in the catalogue. */
export function defaultInstructions(): StandardInstruction[] {
  return [
    ...addressedTo('public', FOR_PUBLIC),
    ...addressedTo('responders', FOR_RESPONDERS),
    ...addressedTo('support', FOR_SUPPORT),
  ];
}

function addressedTo(audience: Audience, entries: Entry[]): StandardInstruction[] {
  return entries.map(([id, phases, sign, instruction]) => ({
    id,
    audiences: [audience],
    phases,
    sign,
    texts: [{ language: 'en', instruction }],
  }));
}
