import { Refused } from '../refusals/refusal';

/** Every phone fetches the logo with the town feed, at its first visit. */
export const MAX_LOGO_CHARACTERS = 16_000;

const DATA_URL = /^data:image\/(png|jpeg|webp);base64,([A-Za-z0-9+/]+={0,2})$/;

/** How each kind of file begins, in Base64. SVG is not among them, since it can hold scripts. */
const SIGNATURES: Record<string, RegExp> = {
  png: /^iVBORw0KGg/,
  jpeg: /^\/9j\//,
  webp: /^UklGR.{7}RUJQ/,
};

/** Refuses all but a small raster picture in a `data:` address. */
export function checkLogo(logo: string): void {
  const [, type = '', base64 = ''] =
    (logo.length <= MAX_LOGO_CHARACTERS && DATA_URL.exec(logo)) || [];
  if (!SIGNATURES[type]?.test(base64)) {
    throw new Refused('logo_unusable', { kilobytes: (MAX_LOGO_CHARACTERS * 0.75) / 1_000 });
  }
}
