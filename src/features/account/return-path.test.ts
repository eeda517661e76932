import { expect, it } from 'vitest';
import { returnPath } from './return-path';

it.each(['/me/reports', '/staff/cases/abc?status=open', '/'])('returns to %s', (path) => {
  expect(returnPath(path)).toBe(path);
});

it.each([
  null,
  '',
  'me',
  '//town.example',
  '/\\town.example',
  '/\t/town.example',
  'https://town.example',
  '/sign-in?next=/me',
])('goes to Me instead of %j', (path) => {
  expect(returnPath(path)).toBe('/me');
});
