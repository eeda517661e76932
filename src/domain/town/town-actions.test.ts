import { describe, expect, it } from 'vitest';
import { ADMIN, box, OFFICE, ruleTown, shapeOf } from '../../../tests/support/rule-town';
import { MEMBERS } from '../accounts/roles';
import { zonesAt } from '../zones/routing';
import { ZONES } from '../zones/zone';
import { routesOf } from './town';
import { zoneIdFor } from './town-actions';

describe('importing zones', () => {
  const sound = { name: 'North', shape: shapeOf([box(0, 0, 1, 1)]) };

  it.each([
    ['an open ring', shapeOf([box(0, 0, 1, 1).slice(0, 4)])],
    ['a ring off the earth', shapeOf([box(0, 89, 1, 91)])],
    ['an empty ring', [['']]],
    ['text that is no polyline', [['not a polyline']]],
  ])('changes nothing where one zone has %s', (_fault, shape) => {
    const { send, records } = ruleTown();
    const zones = [sound, { name: 'Broken', shape }];

    expect(send(ADMIN, 'zones.import', { zones })).toMatchObject({
      refusal: { code: 'zone_shape_broken', values: { name: 'Broken' } },
    });
    expect(records.list(ZONES)).toHaveLength(1);
  });

  it('does not drop a part where two features share a name', () => {
    const { must, records } = ruleTown();
    const exclave = { name: 'North', shape: shapeOf([box(2, 0, 3, 1)]) };
    must(ADMIN, 'zones.import', { zones: [sound, exclave] });

    const names = [0.5, 2.5].map((lon) => zonesAt(records.list(ZONES), { lat: 0.5, lon })[0]?.name);
    expect(names).toEqual(['North', 'North']);
  });

  it('does not double zones or routes when the same file comes again', () => {
    const { must, records } = ruleTown();
    must(ADMIN, 'zones.import', { zones: [sound], organisationId: 'roads' });
    must(ADMIN, 'zones.import', { zones: [sound], organisationId: 'parks' });

    expect(records.list(ZONES)).toHaveLength(2);
    expect(routesOf(records).filter(({ zoneId }) => zoneId === zoneIdFor('North'))).toEqual([
      { zoneId: zoneIdFor('North'), categoryId: null, organisationId: 'parks' },
    ]);
  });
});

describe('running the town', () => {
  it('does not let office staff make themselves admin', () => {
    const payload = { accountId: OFFICE.id, role: 'admin' };
    expect(ruleTown().send(OFFICE, 'member.set-role', payload).outcome).toBe('forbidden');
  });

  it('does not let the last admin go until there is another', () => {
    const { send, must, records } = ruleTown();
    const leaving = { accountId: ADMIN.id, role: 'citizen' };
    expect(send(ADMIN, 'member.set-role', leaving).outcome).toBe('last_admin');

    must(ADMIN, 'member.set-role', { accountId: OFFICE.id, role: 'admin' });
    must(ADMIN, 'member.set-role', leaving);
    expect(records.get(MEMBERS, ADMIN.id)).toBeUndefined();
  });

  it.each([
    ['member.set-role', { accountId: 'new', role: 'field_worker' }, 'unknown_organisation'],
    ['organisation.save', { id: 'unrouted', name: 'Queue' }, 'invalid'],
    ['route.set', { zoneId: 'none', categoryId: null, organisationId: 'roads' }, 'unknown_zone'],
    ['route.set', { zoneId: null, categoryId: 'x', organisationId: 'roads' }, 'unknown_category'],
    ['route.set', { zoneId: null, categoryId: null, organisationId: 'x' }, 'unknown_organisation'],
  ])('refuses %s with %j', (kind, payload, code) => {
    expect(ruleTown().send(ADMIN, kind, payload).outcome).toBe(code);
  });
});
