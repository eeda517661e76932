import { expect, it } from 'vitest';
import { filterPublicCases, type PublicFilter } from './public-filter';
import { STATUSES } from './status';

const cases = STATUSES.map((status, at) => ({ status, categoryId: at % 2 ? 'drain' : 'sign' }));

it.each<[PublicFilter, readonly string[]]>([
  [{ status: 'any', categoryId: null }, STATUSES],
  [{ status: 'open', categoryId: null }, ['REPORTED', 'ASSIGNED', 'IN_PROGRESS']],
  [{ status: 'done', categoryId: null }, ['RESOLVED', 'CLOSED']],
  [{ status: 'DISMISSED', categoryId: null }, ['DISMISSED']],
  [{ status: 'any', categoryId: 'drain' }, ['ASSIGNED', 'RESOLVED', 'DISMISSED']],
  [{ status: 'open', categoryId: 'sign' }, ['REPORTED', 'IN_PROGRESS']],
  [{ status: 'CLOSED', categoryId: 'drain' }, []],
])('keeps for %o: %o', (filter, expected) => {
  expect(filterPublicCases(cases, filter).map(({ status }) => status)).toEqual(expected);
});
