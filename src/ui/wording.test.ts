import { expect, it } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../domain/actions/clock';
import { formatAccuracy, formatAgo, formatDistance } from './wording';

const NOW = Date.parse('2026-03-20T12:00:00Z');

it.each([
  [-DAY_MS, 'Just now'],
  [59_000, 'Just now'],
  [59 * MINUTE_MS, '59 min ago'],
  [HOUR_MS, '1 h ago'],
  [DAY_MS, '1 day ago'],
  [6 * DAY_MS, '6 days ago'],
])('words an age of %i ms as "%s"', (ageMs, words) => {
  expect(formatAgo(NOW - ageMs, NOW)).toBe(words);
});

it.each([
  [8.4, '8 m'],
  [243, '240 m'],
  [996, '1 km'],
  [1_340, '1.3 km'],
  [27_400, '27 km'],
])('words %d metres as "%s"', (meters, words) => {
  expect(formatDistance(meters)).toBe(words);
});

it('never words an accuracy as better than it is', () => {
  expect(formatAccuracy(5)).toBe('±5 m');
  expect(formatAccuracy(5.1)).toBe('±6 m');
});
