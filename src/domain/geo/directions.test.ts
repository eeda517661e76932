import { expect, it } from 'vitest';
import { directionsUrl } from './directions';

it.each([
  ['Mozilla/5.0 (Linux; Android 15; Pixel 9)', 'geo:-30.030000,0.000000?q=-30.030000,0.000000'],
  ['Mozilla/5.0 (iPhone; CPU iPhone OS 18_0)', 'https://maps.apple.com/?daddr=-30.030000,0.000000'],
  [
    'Mozilla/5.0 (X11; Linux x86_64)',
    'https://www.openstreetmap.org/directions?to=-30.030000,0.000000',
  ],
])('hands %s the destination alone, and never with an exponent', (userAgent, url) => {
  expect(directionsUrl({ lat: -30.03, lon: 1e-7 }, userAgent)).toBe(url);
});
