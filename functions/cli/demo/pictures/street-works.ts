/** Damage to the streets themselves. */
import type { Dice } from '../dice';
import { ASPHALT, street } from './backdrops';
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

export const pothole: Subject = (dice, isFixed) => {
  const scene = [
    ...street(dice, 235, 290),
    ...times(4, (index) => rect(index * 230 - 20, 566, 130, 12, '#eee9da', 3)),
  ];
  const x = dice.between(370, 430);
  if (isFixed) {
    const patch = 'M-175 -78H175L215 82H-215Z';
    const grit = times(40, () =>
      oval(dice.between(-165, 165), dice.between(-66, 70), 3, 1.5, '#59626c'),
    );
    return [
      ...scene,
      placed(x, 435, [shape(patch, '#454e58'), stroke(patch, '#323a43', 7), ...grit]),
    ];
  }

  const rim = ragged(dice, 190, 82);
  const hole = [
    ...times(7, (index) => crack(dice, index * 0.9)),
    placed(0, 0, [shape(rim, '#929aa2')], 0, 1.09),
    shape(rim, '#272e35'),
    placed(0, 15, [shape(rim, '#4b443f')], 0, 0.8),
    oval(10, 26, 100, 28, '#8db4c7'),
    stroke('M-40 20h60M10 34h50', '#d5e8f0', 4),
    ...times(14, () =>
      placed(dice.between(-240, 240), dice.pick([-92, 92, 104]), [
        shape(ragged(dice, 10, 6), '#414951'),
      ]),
    ),
  ];
  return [...scene, placed(x, 435, hole)];
};

function crack(dice: Dice, angle: number): string {
  const bends = [170, 215, 250, 290].map((reach) => {
    const turned = angle + dice.between(-0.12, 0.12);
    return `${Math.cos(turned) * reach} ${Math.sin(turned) * reach * 0.4}`;
  });
  return stroke(`M${bends.join('L')}`, '#414951', 4);
}

export const brokenPavement: Subject = (dice, isFixed) => {
  const scene = street(dice, 260, 540);
  const slabs = ['M-160 -70H-4V70H-190Z', 'M4 -70H160L190 70H4Z'];
  if (isFixed) {
    return [
      ...scene,
      placed(
        400,
        420,
        slabs.flatMap((slab) => [shape(slab, '#f0ece2'), stroke(slab, '#b5afa1', 4)]),
      ),
    ];
  }

  const pieces = [
    'M-156 -66H-14L-60 -4L-170 12Z',
    'M-172 24L-54 6L-10 -50V64H-184Z',
    'M12 -66H152L162 -16L84 8L12 -14Z',
    'M12 -2L84 20L166 -4L182 64H12Z',
  ];
  const broken = pieces.map((piece) =>
    placed(
      0,
      dice.between(-20, -6),
      [placed(0, 12, [shape(piece, '#9b9587')]), shape(piece, '#e6e2d8')],
      dice.between(-7, 7),
    ),
  );
  const weed = stroke('M0 0q-4 -22 -18 -30M0 0q0 -26 4 -40M0 0q8 -18 22 -24', '#5f9e6b', 5);
  const earth = shape('M-166 -74H166L198 76H-198Z', '#54473c');
  return [
    ...scene,
    placed(400, 420, [earth, ...broken, placed(-186, 72, [weed]), placed(170, 0, [weed])]),
  ];
};

export const streetLight: Subject = (dice, isFixed) => {
  const glass = 'M-46 -400H46L30 -318H-30Z';
  const glow = [
    oval(0, 0, 230, 44, '#ffe9a055'),
    ...[190, 135, 90].map((radius) => disc(0, -360, radius, '#ffe9a033')),
  ];
  const lamp = [
    ...(isFixed ? glow : []),
    rect(-9, -320, 18, 320, '#1d2731'),
    rect(-20, -74, 40, 78, '#1d2731', 8),
    shape(glass, isFixed ? '#fff2b8' : '#8794a6'),
    isFixed
      ? disc(0, -358, 17, '#fff')
      : shape('M-30 -396l22 26l-12 18l24 -4l10 24l8 -32l16 -32Z', '#2a3543'),
    stroke(glass, '#1d2731', 8),
    shape('M-62 -398L0 -440L62 -398Z', '#1d2731'),
    disc(0, -444, 8, '#1d2731'),
    ...(isFixed
      ? []
      : times(6, (index) =>
          placed(index * 26 - 70, 12 + (index % 2) * 10, [shape('M0 0l16 -4l-6 11Z', '#c9d6e4')]),
        )),
  ];
  return [
    ...street(dice, 430, 545),
    rect(0, 0, 800, 600, '#16224d99'),
    placed(dice.between(370, 430), 500, lamp),
  ];
};

export const drain: Subject = (dice, isFixed) => {
  const scene = street(dice, 240, 340);
  const grate = [
    shape('M-112 -40H112L130 44H-130Z', '#98a1a9'),
    ...times(7, (index) => stroke(`M${index * 29 - 87} -24L${index * 33 - 99} 28`, '#222a31', 14)),
  ];
  if (isFixed) return [...scene, placed(400, 415, grate, 0, 1.2)];

  const leaf = () => [
    shape('M-22 0Q0 -20 22 0Q0 20 -22 0Z', dice.pick(['#d9903d', '#b9682f', '#e3b552', '#8c6a3a'])),
  ];
  return [
    ...scene,
    placed(400, 415, grate, 0, 1.2),
    shape(
      'M40 356H770Q800 430 690 470Q640 560 430 550Q220 570 160 490Q10 450 40 356Z',
      '#86b6cdbb',
    ),
    stroke('M130 410h80M590 430h90M300 515h120M470 495h70', '#dcedf4', 5),
    ...times(34, () =>
      placed(dice.between(270, 530), dice.between(372, 462), leaf(), dice.between(-50, 50)),
    ),
  ];
};

export const sign: Subject = (dice, isFixed) => {
  const scene = street(dice, 400, 530);
  const lean = isFixed ? 0 : dice.between(24, 36);
  const top = [
    rect(-8, -230, 16, 236, '#59636f', 6),
    disc(0, -245, 82, '#fff'),
    disc(0, -245, 74, '#2d6cb5'),
    shape('M0 -298L42 -248H15V-194H-15V-248H-42Z', '#fff'),
    ...(isFixed ? [] : [stroke('M-62 -222l50 -14M-52 -204l34 -12M30 -290l26 22', '#c9d3dc', 4)]),
  ];
  const x = 365;
  return [
    ...scene,
    oval(x, 492, 50, 11, isFixed ? SHADOW : ASPHALT),
    rect(x - 8, 396, 16, 96, '#59636f'),
    placed(x, 400, top, lean),
    ...(isFixed ? [] : [stroke(`M${x - 10} 398l20 6`, INK, 4)]),
  ];
};
