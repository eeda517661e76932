import { expect, it } from 'vitest';
import { previewTown } from './preview';
import { routesOf } from './town';

const admin = { id: 'a', role: 'admin', organisationId: null } as const;
const action = (kind: string, payload: unknown) => ({
  id: kind,
  kind,
  v: 1,
  createdAt: 0,
  payload,
});

const route = { zoneId: null, categoryId: null, organisationId: 'parks' };
const addParks = action('organisation.save', { id: 'parks', name: 'Parks' });

it('shows a waiting route to an organisation that is itself still waiting', () => {
  expect(routesOf(previewTown([], admin, [addParks, action('route.set', route)]))).toEqual([route]);
});

it('shows nothing of an action that the server will refuse', () => {
  expect(routesOf(previewTown([], admin, [action('route.set', route)]))).toEqual([]);
});
