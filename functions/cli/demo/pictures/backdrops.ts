import type { Dice } from '../dice';
import { disc, INK, oval, placed, rect, SHADOW, shape, stroke, times } from './shapes';

const SKIES = ['#cfe8f0', '#d9ecf2', '#f6e7d2', '#dce6f4'];
const WALLS = ['#e9b98c', '#f1dcb5', '#9fc1bd', '#d99b84', '#c5cfdc', '#efcf87', '#b9c9a1'];
const DOORS = ['#2f6f73', '#3f5578', '#8a5a44', '#4c6b47'];
export const LEAVES = ['#5f9e6b', '#74b07a', '#4f8c62'];
export const ASPHALT = '#6b7580';

/** Houses down to `footY`, then pavement down to `kerbY`, then the road. */
export function street(dice: Dice, footY: number, kerbY: number): string[] {
  return [
    ...sky(dice),
    ...terrace(dice, footY),
    ...pavement(footY, kerbY),
    rect(0, kerbY, 800, 600, ASPHALT),
    ...times(70, () =>
      oval(dice.between(0, 800), dice.between(kerbY + 24, 620), 3, 1.5, '#7f8993'),
    ),
    rect(0, kerbY, 800, 14, '#aeb0ac'),
    rect(0, kerbY + 14, 800, 6, SHADOW),
  ];
}

export function park(dice: Dice): string[] {
  return [
    ...sky(dice),
    oval(dice.between(80, 260), 340, 420, 120, '#b4d3a4'),
    oval(dice.between(560, 760), 350, 420, 110, '#a3c995'),
    ...times(5, (index) =>
      placed(index * 180 + dice.between(0, 90), 325, tree(dice), 0, dice.between(0.35, 0.55)),
    ),
    rect(0, 320, 800, 280, '#8fbf82'),
    shape('M0 440Q400 395 800 430V560Q400 520 0 580Z', '#e6d7b8'),
    ...times(24, () =>
      disc(dice.between(0, 800), dice.between(335, 400), 3, dice.pick(['#fff', '#f6d873'])),
    ),
  ];
}

export function sky(dice: Dice): string[] {
  const cloud = [
    rect(-60, 0, 130, 30, '#ffffffcc', 15),
    disc(-12, 2, 26, '#fff'),
    disc(24, 6, 19, '#fff'),
  ];
  return [
    rect(0, 0, 800, 600, dice.pick(SKIES)),
    ...times(3, (index) =>
      placed(index * 280 + dice.between(30, 200), dice.between(30, 90), cloud),
    ),
  ];
}

export function pavement(topY: number, bottomY: number): string[] {
  const joints = times(
    13,
    (index) => `M${index * 80 - 80} ${topY}L${index * 104 - 224} ${bottomY}`,
  );
  return [
    rect(0, topY, 800, bottomY - topY, '#dad6cc'),
    stroke(`${joints.join('')}M0 ${topY + (bottomY - topY) * 0.42}H800`, '#c3beb2', 2),
    rect(0, topY, 800, 7, SHADOW),
  ];
}

/** Stands on the origin. */
export function tree(dice: Dice): string[] {
  return [
    shape('M-20 0L-12 -190H12L20 0Z', '#80604a'),
    disc(-70, -215, 72, '#4f8c62'),
    disc(70, -220, 76, '#4f8c62'),
    disc(0, -265, 98, dice.pick(LEAVES)),
    disc(-28, -295, 44, '#ffffff1f'),
  ];
}

function terrace(dice: Dice, footY: number): string[] {
  const houses: string[] = [];
  let colour = Math.floor(dice.between(0, WALLS.length));
  for (let x = dice.between(-120, -10); x < 800; x += 200) {
    colour = (colour + dice.pick([1, 2, 3])) % WALLS.length;
    houses.push(placed(x, footY, house(dice, WALLS[colour] ?? INK)));
  }
  return houses;
}

function house(dice: Dice, wall: string): string[] {
  const height = dice.between(205, 250);
  const [doorX, windowX] = dice.pick([
    [28, 116],
    [120, 32],
  ] as const);
  return [
    rect(140, -height - 62, 22, 50, '#9a7462'),
    shape(`M-2 ${-height}l24 -44h156l24 44Z`, dice.pick(['#6d7683', '#a86f5c', '#59636f'])),
    rect(0, -height, 201, height, wall),
    rect(0, -height, 201, 8, SHADOW),
    ...[32, 116].map((x) => placed(x, -height + 30, windowPane())),
    placed(windowX, -92, windowPane()),
    rect(doorX - 4, -98, 60, 98, '#fbf7ee', 4),
    rect(doorX, -94, 52, 94, dice.pick(DOORS), 3),
    disc(doorX + 42, -46, 3, '#f3d27a'),
  ];
}

function windowPane(): string[] {
  return [
    rect(-4, -4, 60, 66, '#fbf7ee', 3),
    rect(0, 0, 52, 58, '#7fa5b8'),
    shape('M0 0H40L0 44Z', '#ffffff33'),
    stroke('M26 0V58M0 26H52', '#fbf7ee', 3),
  ];
}
