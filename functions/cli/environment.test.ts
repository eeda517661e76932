import { expect, it } from 'vitest';
import { readEnvironment } from './environment';

it('takes a tile address with the placeholders that the map fills', () => {
  const TILE_URL = 'https://{s}.tiles.example/{z}/{x}/{-y}{r}.png?key=abc';
  expect(readEnvironment({ TILE_URL }).TILE_URL).toBe(TILE_URL);
});

it('refuses a tile address with a placeholder that was left unfilled', () => {
  const TILE_URL = 'https://tiles.example/{z}/{x}/{y}?access_token={accessToken}';
  expect(() => readEnvironment({ TILE_URL })).toThrow('TILE_URL is not valid: fill in every');
});
