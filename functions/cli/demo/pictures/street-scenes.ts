/** Things that were left, sprayed, blown down or broken. */
import type { Dice } from '../dice';
import { LEAVES, park, pavement, sky, street, tree } from './backdrops';
import {
  disc,
  INK,
  oval,
  placed,
  ragged,
  rect,
  SHADOW,
  shape,
  stroke,
  times,
  type Subject,
} from './shapes';

export const rubbish: Subject = (dice, isFixed) => {
  const scene = street(dice, 320, 545);
  const bin = [
    oval(0, 0, 95, 15, SHADOW),
    shape('M-74 -190H74L62 0H-62Z', '#2f6f73'),
    stroke('M-36 -160L-31 -28M0 -160V-28M36 -160L31 -28', '#25595c', 8),
    rect(-84, -206, 168, 24, '#25595c', 9),
  ];
  if (isFixed) return [...scene, placed(400, 475, [oval(0, -206, 66, 22, '#2f6f73'), ...bin])];

  const box = [
    rect(-52, -78, 104, 78, '#c99a62', 3),
    shape('M-52 -78l-24 -26h56l20 26Z', '#dcb47f'),
    rect(-8, -78, 16, 34, '#ead3ab'),
  ];
  const scrap = () => [
    shape(ragged(dice, 17, 9), dice.pick(['#fff', '#f2c94c', '#8fc1d4', '#e69a5c'])),
  ];
  return [
    ...scene,
    placed(385, 300, bag(dice), -14, 0.75),
    placed(435, 296, bag(dice), 22, 0.6),
    placed(400, 475, bin),
    placed(dice.between(570, 610), 470, box, 4),
    ...[225, 295, 505].map((x) =>
      placed(x, dice.between(478, 515), bag(dice), dice.between(-12, 12)),
    ),
    ...times(14, () =>
      placed(dice.between(110, 700), dice.between(495, 580), scrap(), dice.between(-40, 40)),
    ),
  ];
};

function bag(dice: Dice): string[] {
  const colour = dice.pick(['#2c343c', '#3c4650', '#47586a']);
  return [
    shape(
      'M-8 -108Q-72 -80 -66 -24Q-64 4 0 2Q66 4 66 -26Q68 -82 8 -108L24 -134L0 -124L-22 -136Z',
      colour,
    ),
    stroke('M-20 -88Q-46 -68 -46 -38', '#ffffff33', 6),
    stroke('M-9 -108H9', '#f2c94c', 5),
  ];
}

export const abandonedVehicle: Subject = (dice, isFixed) => {
  const scene = [...street(dice, 285, 365), stroke('M130 395L70 545H730L670 395', '#eee9da', 7)];
  if (isFixed) return scene;

  const wheel = [disc(0, 0, 46, '#252c33'), disc(0, 0, 22, '#a9b1b8')];
  const body = [
    shape(
      'M-250 -30V-92Q-248 -118 -200 -122L-140 -196Q-130 -206 -110 -206H60Q80 -206 92 -194L152 -126Q246 -116 250 -80V-30Z',
      dice.pick(['#6f9fb5', '#c9b26b', '#86a583']),
    ),
    shape('M-170 -124L-122 -186H-36V-124ZM-22 -124V-186H66L122 -124Z', '#3f505e'),
    stroke(
      'M40 -152l-40 -24M40 -152l24 -26M40 -152l50 20M40 -152l-44 20M40 -152v24',
      '#d5e3ea',
      2.5,
    ),
    stroke('M-29 -118V-40M-10 -102h22', '#00000040', 4),
    ...times(7, (index) =>
      placed(index * 68 - 205, dice.between(-98, -48), [
        shape(ragged(dice, dice.between(12, 28), 13), '#9a5f3a'),
      ]),
    ),
    rect(226, -94, 24, 20, '#efe6c4', 6),
    rect(-258, -44, 516, 16, '#8b949c', 7),
  ];
  const bricks = times(3, (index) =>
    rect(118 + (index % 2) * 8, -16 * index - 2, 62, 14, '#b9765a', 2),
  );
  return [
    ...scene,
    oval(400, 508, 270, 20, SHADOW),
    placed(400, 495, [
      placed(0, 0, body, 2.5),
      disc(150, -26, 46, '#252c33aa'),
      ...bricks,
      placed(-150, -28, wheel),
    ]),
  ];
};

export const graffiti: Subject = (dice, isFixed) => {
  const bricks = dice.pick([
    ['#c98b6b', '#d19878', '#bf8062'],
    ['#d8bf94', '#e0caa2', '#cfb486'],
  ]);
  const scene = [
    ...sky(dice),
    ...times(3, (index) => placed(index * 290 + dice.between(40, 180), 340, tree(dice), 0, 0.9)),
    rect(0, 140, 800, 350, '#e8dccb'),
    ...times(121, (index) => {
      const row = Math.floor(index / 11);
      return rect((index % 11) * 80 - (row % 2) * 40, 142 + row * 32, 76, 28, dice.pick(bricks), 2);
    }),
    rect(0, 122, 800, 22, '#b9b3a6'),
    ...pavement(490, 600),
  ];
  if (isFixed) return scene;

  const loops = times(6, (index) => {
    const x = 190 + index * 72;
    return `C${x + 130} ${dice.between(130, 240)} ${x - 70} ${dice.between(130, 240)} ${x + 72} ${dice.between(340, 410)}`;
  });
  const scrawl = `M170 380${loops.join('')}`;
  const paint = dice.pick(['#8d5fd3', '#22a6b3', '#e267a8']);
  return [
    ...scene,
    stroke(scrawl, '#262b3a', 32),
    stroke(scrawl, paint, 19),
    stroke(
      'M190 438Q400 408 630 436M640 200v56M612 228h56M620 208l40 40M660 208l-40 40',
      '#f7dd52',
      9,
    ),
    ...times(6, (index) =>
      stroke(`M${230 + index * 70} 428v${dice.between(14, 44)}`, '#f7dd52', 4),
    ),
  ];
};

export const greenery: Subject = (dice, isFixed) => {
  const scene = [
    ...park(dice),
    placed(
      dice.between(250, 300),
      405,
      [oval(0, 0, 110, 14, SHADOW), ...tree(dice), oval(13, -120, 10, 17, '#ecd3a4')],
      0,
      1.05,
    ),
  ];
  if (isFixed) {
    const logs = [
      [0, 0],
      [42, 0],
      [84, 0],
      [21, -36],
      [63, -36],
    ].map(([x = 0, y = 0]) =>
      placed(x, y, [
        disc(0, 0, 22, '#80604a'),
        disc(0, 0, 17, '#ecd3a4'),
        disc(0, 0, 6, '#d3b27c'),
      ]),
    );
    return [...scene, placed(460, 380, logs)];
  }

  return [
    ...scene,
    oval(460, 520, 230, 20, SHADOW),
    ...times(12, () =>
      disc(dice.between(480, 670), dice.between(410, 510), dice.between(30, 48), dice.pick(LEAVES)),
    ),
    stroke('M220 500L400 478L570 490', '#80604a', 34),
    stroke('M380 478L480 410L560 400M450 484L540 535M520 486L620 450', '#80604a', 15),
    shape('M226 482l-40 2l18 12l-26 12l24 2l-8 12l34 -4Z', '#ecd3a4'),
    ...times(12, () =>
      oval(dice.between(240, 680), dice.between(520, 580), 11, 5, dice.pick(LEAVES)),
    ),
  ];
};

export const nuisance: Subject = (dice, isFixed) => {
  const scene = [
    ...street(dice, 400, 545),
    rect(0, 0, 800, 600, '#1f1f5a80'),
    disc(dice.between(560, 700), 56, 30, '#fbf1c7'),
  ];
  if (isFixed) return scene;

  const cone = (y: number, radius: number) => [
    disc(0, y, radius, '#8b96a3'),
    disc(0, y, radius - 6, '#1b2229'),
    disc(0, y, radius / 3, '#8b96a3'),
  ];
  const waves = times(3, (index) => {
    const x = 115 + index * 44;
    const reach = 50 + index * 32;
    return [1, -1].map((side) =>
      stroke(
        `M${side * x} ${-125 - reach}q${side * reach * 0.7} ${reach} 0 ${reach * 2}`,
        '#f7dd52',
        10,
      ),
    );
  });
  return [
    ...scene,
    placed(400, 500, [
      rect(-82, -250, 164, 250, INK, 12),
      ...cone(-190, 32),
      ...cone(-82, 60),
      ...waves,
    ]),
  ];
};

export const bench: Subject = (dice, isFixed) => {
  const scene = park(dice);
  const wood = isFixed ? '#2f7f78' : '#a9825c';
  const slat = (y: number) => rect(-200, y, 400, 26, wood, 5);
  const snapped = (y: number, degrees: number) => [
    placed(-200, y, [shape('M0 0H190l-16 9l20 7l-14 10H0Z', wood)], degrees),
    placed(200, y, [shape('M0 0H-170l14 8l-18 8l12 10H0Z', wood)], -degrees * 1.3),
  ];
  const frame = stroke('M-160 -205V0M160 -205V0M-160 -70h-24V4M160 -70h24V4', INK, 14);
  const slats = isFixed
    ? [-204, -168, -132, -88].map(slat)
    : [slat(-204), ...snapped(-168, 7), ...snapped(-88, 17)];
  return [...scene, placed(400, 480, [oval(0, 6, 240, 18, SHADOW), frame, ...slats])];
};
