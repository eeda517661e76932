/** SVG as strings, on a sheet of 800 by 600. A thumbnail keeps the middle, so subjects stand there. */
import type { Dice } from '../dice';

/** Draws one category's problem, or its repair. Both begin with the same throws of the dice. */
export type Subject = (dice: Dice, isFixed: boolean) => string[];

export const INK = '#33404a';
export const SHADOW = '#1d2a3326';

export function rect(
  x: number,
  y: number,
  width: number,
  height: number,
  fill: string,
  radius = 0,
): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
}

export function oval(x: number, y: number, radiusX: number, radiusY: number, fill: string): string {
  return `<ellipse cx="${x}" cy="${y}" rx="${radiusX}" ry="${radiusY}" fill="${fill}"/>`;
}

export function disc(x: number, y: number, radius: number, fill: string): string {
  return oval(x, y, radius, radius, fill);
}

export function shape(path: string, fill: string): string {
  return `<path d="${path}" fill="${fill}"/>`;
}

export function stroke(path: string, colour: string, width: number): string {
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
}

/** Draws parts around their own origin, then moves, turns and scales them. */
export function placed(x: number, y: number, parts: string[], degrees = 0, scale = 1): string {
  return `<g transform="translate(${x} ${y}) rotate(${degrees}) scale(${scale})">${parts.join('')}</g>`;
}

export function times(count: number, draw: (index: number) => string | string[]): string[] {
  return Array.from({ length: count }, (_, index) => draw(index)).flat();
}

/** The path of a ragged oval around the origin. */
export function ragged(dice: Dice, radiusX: number, radiusY: number): string {
  const corners = times(18, (index) => {
    const [angle, reach] = [(index / 9) * Math.PI, dice.between(0.8, 1.08)];
    return `${Math.cos(angle) * radiusX * reach} ${Math.sin(angle) * radiusY * reach}`;
  });
  return `M${corners.join('L')}Z`;
}
