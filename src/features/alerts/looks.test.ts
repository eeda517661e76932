import { describe, expect, it } from 'vitest';
import { EVENT_LOOKS, SIGN_ICONS } from './looks';

/** As WCAG 2 defines it. */
function contrastWithWhite(colour: string): number {
  const [red, green, blue] = colour
    .match(/\w\w/g)!
    .map((hex) => parseInt(hex, 16) / 255)
    .map((each) => (each <= 0.04045 ? each / 12.92 : ((each + 0.055) / 1.055) ** 2.4));
  return 1.05 / (0.2126 * red! + 0.7152 * green! + 0.0722 * blue! + 0.05);
}

describe('the looks of alerts', () => {
  it('measures contrast as WCAG does', () => {
    expect(contrastWithWhite('#000000')).toBeCloseTo(21);
    expect(contrastWithWhite('#767676')).toBeCloseTo(4.54);
  });

  it.each(Object.entries(EVENT_LOOKS))('shows white at 7:1 or more for %s', (_, { colour }) => {
    expect(contrastWithWhite(colour)).toBeGreaterThanOrEqual(7);
  });

  it('gives no two events or signs the same colour or icon', () => {
    const looks = Object.values(EVENT_LOOKS).flatMap(({ colour, icon }) => [colour, icon]);
    const all = [...looks, ...Object.values(SIGN_ICONS)];
    expect(new Set(all).size).toBe(all.length);
  });
});
