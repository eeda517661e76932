import { describe, expect, it } from 'vitest';
import {
  ADMIN,
  box,
  OFFICE,
  RESIDENT,
  ruleTown,
  shapeOf,
  SPOT,
  WORKER,
} from '../../../tests/support/rule-town';
import { MEMBERS } from '../accounts/roles';
import { calledStaff } from '../cases/urgent-cases';
import { DEFAULT_CATEGORIES } from '../reports/default-categories';
import { zoneIdFor } from '../town/town-actions';
import { ZONES } from '../zones/zone';
import { seemsCovered } from './limit-preview';
import { nameLimits, wordLimits } from './limit-words';
import { handles } from './limits';

const MARKET = zoneIdFor('Market');
const BEYOND_MARKET = { lat: 50.8, lon: 10.8 };
const RUBBISH = { categoryIds: ['rubbish'] };

/** The market lies around the spot, inside the centre. */
function limitedTown() {
  const town = ruleTown();
  const zones = [{ name: 'Market', shape: shapeOf([box(10.4, 50.4, 10.6, 50.6)]) }];
  town.must(ADMIN, 'zones.import', { zones });
  const member = ({ id }) => town.records.get(MEMBERS, id);
  const post = ({ id, role, organisationId }, more = {}) =>
    town.send(ADMIN, 'member.set-role', { accountId: id, role, organisationId, ...more }).outcome;

  return {
    ...town,
    member,
    post,
    limit(person, limits) {
      expect(post(person, { limits })).toBe('accepted');
      return member(person);
    },
    has: (person, caseId) => handles(town.records, member(person), town.kase(caseId)),
  };
}

describe('what limits cover', () => {
  it('needs both the category and the zone, and takes in the zones inside a zone', () => {
    const town = limitedTown();
    const ids = [
      town.report(),
      town.report(RESIDENT, { categoryId: 'graffiti' }),
      town.report(RESIDENT, { position: BEYOND_MARKET }),
    ];
    const under = (limits) => {
      town.limit(OFFICE, limits);
      return ids.map((id) => town.has(OFFICE, id));
    };

    expect(under(RUBBISH)).toEqual([true, false, true]);
    expect(under({ zoneIds: [MARKET] })).toEqual([true, true, false]);
    expect(under({ ...RUBBISH, zoneIds: [MARKET] })).toEqual([true, false, false]);
    expect(under({ zoneIds: [zoneIdFor('Centre')] })).toEqual([true, true, true]);
  });

  it('never reaches into another organisation', () => {
    const town = limitedTown();
    const caseId = town.report();
    const clerk = town.limit(OFFICE, RUBBISH);
    town.must(clerk, 'case.transfer', { caseId, organisationId: 'parks' });
    expect(town.send(clerk, 'case.plan', { caseId, priority: 'low' }).outcome).toBe(
      'not_your_case',
    );
  });

  it('is nothing once the only zone is removed, also after the role is saved again', () => {
    const town = limitedTown();
    const caseId = town.report();
    town.limit(OFFICE, { zoneIds: [MARKET] });
    town.must(ADMIN, 'zones.remove', { zoneIds: [MARKET] });
    expect(town.has(OFFICE, caseId)).toBe(false);

    const { limits } = town.limit(OFFICE, { ...RUBBISH, zoneIds: [MARKET] });
    expect(town.has(OFFICE, caseId)).toBe(false);
    expect(wordLimits(nameLimits(limits, DEFAULT_CATEGORIES, town.records.list(ZONES)))).toBe(
      'Only Rubbish in a removed zone',
    );
  });

  it('seems on a device to take in a case of the zone that its outline just misses', () => {
    const town = limitedTown();
    const kase = { ...town.kase(town.report()), position: { lat: 50.60003, lon: 10.5 } };
    const seems = seemsCovered(town.records.list(ZONES), { categoryIds: [], zoneIds: [MARKET] });
    expect([seems(kase), seems({ ...kase, zoneName: 'Centre' })]).toEqual([true, false]);
  });
});

describe('giving limits', () => {
  it('keeps them unless they are lifted, and through a deactivation', () => {
    const town = limitedTown();
    const { limits } = town.limit(WORKER, RUBBISH);
    town.post({ ...WORKER, role: 'office_staff' });
    for (const isActive of [false, true]) {
      town.must(ADMIN, 'member.set-active', { accountId: WORKER.id, isActive });
    }
    expect(town.member(WORKER)).toEqual({ ...WORKER, role: 'office_staff', limits });

    expect(town.limit(WORKER, null)).toStrictEqual(WORKER);
    town.limit(WORKER, RUBBISH);
    town.post({ ...WORKER, role: 'coordinator' });
    expect(town.member(WORKER)).toStrictEqual({ ...WORKER, role: 'coordinator' });
  });

  it('names one audience for the same limits in one organisation, whatever id is sent', () => {
    const town = limitedTown();
    const { id } = town.limit(WORKER, { categoryIds: ['rubbish', 'drain'] }).limits;
    const same = { categoryIds: ['drain', 'rubbish', 'drain'] };
    expect(town.limit(OFFICE, same).limits.id).toBe(id);
    expect(town.limit(OFFICE, { ...RUBBISH, id }).limits.id).not.toBe(id);
    expect(town.limit({ ...OFFICE, organisationId: 'parks' }, same).limits.id).not.toBe(id);
  });

  it.each([
    [WORKER, { categoryIds: ['dragons'] }, 'unknown_category'],
    [WORKER, { zoneIds: ['atlantis'] }, 'unknown_zone'],
    [WORKER, { categories: ['rubbish'] }, 'invalid'],
    [{ ...WORKER, role: 'operator' }, RUBBISH, 'role_not_limitable'],
  ])('refuses %j with %j', (person, limits, code) => {
    expect(limitedTown().post(person, { limits })).toBe(code);
  });
});

describe('a limited member', () => {
  it('works on a case within the limits, from taking it to resolving it', () => {
    const town = limitedTown();
    const caseId = town.report();
    const worker = town.limit(WORKER, { ...RUBBISH, zoneIds: [MARKET] });
    town.must(worker, 'case.assign', { caseId, assigneeId: worker.id, seen: 'REPORTED' });
    town.must(worker, 'case.comment', { caseId, isPublic: true, note: 'On our way' });
    expect(town.setStatus(worker, caseId, 'RESOLVED')).toBe('accepted');
  });

  it.each([
    ['case.assign', { assigneeId: OFFICE.id }],
    ['case.change-status', { status: 'DISMISSED', note: 'No' }],
    ['case.comment', { isPublic: false, note: 'Hello' }],
    ['case.correct', { categoryId: 'rubbish' }],
    ['case.plan', { priority: 'high' }],
    ['case.transfer', { organisationId: 'parks' }],
    ['case.acknowledge', {}],
    ['case.clear-flag', {}],
    ['case.unmerge', {}],
    ['case.moderate', { entryId: 'any', text: null, photos: [] }],
  ])('is refused %s outside them', (kind, payload) => {
    const town = limitedTown();
    const caseId = town.report(RESIDENT, { categoryId: 'graffiti' });
    const clerk = town.limit(OFFICE, RUBBISH);
    expect(town.send(clerk, kind, { caseId, ...payload }).outcome).toBe('outside_limits');
  });

  it('is given no job outside them, by assigning or by merging', () => {
    const town = limitedTown();
    const [caseId, intoId] = [town.report(), town.report(RESIDENT, { categoryId: 'graffiti' })];
    town.limit(WORKER, RUBBISH);
    expect(() => town.assign(intoId)).toThrow('assignee_outside_limits');

    town.assign(caseId);
    const merge = { caseId, intoId };
    expect(town.send(town.limit(OFFICE, RUBBISH), 'case.merge', merge).outcome).toBe(
      'outside_limits',
    );
    town.must(ADMIN, 'case.merge', merge);
    expect(town.kase(intoId).assigneeId).toBeNull();
  });

  it.each([
    [{ categoryId: 'graffiti' }, null],
    [{ position: BEYOND_MARKET }, null],
    [{ position: { ...SPOT, lon: 10.55 } }, WORKER.id],
  ])('after the correction %j leaves the job with %s', (correction, assigneeId) => {
    const town = limitedTown();
    const caseId = town.report();
    town.limit(WORKER, { ...RUBBISH, zoneIds: [MARKET] });
    town.assign(caseId);
    town.must(ADMIN, 'case.correct', { caseId, ...correction });
    expect(town.kase(caseId).assigneeId).toBe(assigneeId);
  });

  it('has work done offline kept for the office, once the limits no longer cover the job', () => {
    const town = limitedTown();
    const caseId = town.report();
    town.assign(caseId);
    const worker = town.limit(WORKER, { categoryIds: ['drain'] });

    const done = { seen: 'ASSIGNED', note: 'Cleared' };
    expect(town.setStatus(worker, caseId, 'RESOLVED', done)).toBe('overtaken');
    expect(town.kase(caseId)).toMatchObject({ status: 'ASSIGNED', isFlagged: true });
    expect(town.kase(caseId).events.at(-1)).toMatchObject({ note: 'Cleared', photos: [{}] });
  });

  it('has work kept on the case that the job was merged into, outside them', () => {
    const town = limitedTown();
    const [caseId, intoId] = [town.report(), town.report(RESIDENT, { categoryId: 'graffiti' })];
    const worker = town.limit(WORKER, RUBBISH);
    town.assign(caseId);
    town.must(ADMIN, 'case.merge', { caseId, intoId });

    const done = { seen: 'ASSIGNED', note: 'Cleared' };
    expect(town.setStatus(worker, caseId, 'RESOLVED', done)).toBe('overtaken');
    expect(town.kase(intoId).events.at(-1)).toMatchObject({ note: 'Cleared' });
  });

  it('has an update to a case that was corrected out of them kept, but not published', () => {
    const town = limitedTown();
    const caseId = town.report();
    const clerk = town.limit(OFFICE, RUBBISH);
    town.must(ADMIN, 'case.correct', { caseId, categoryId: 'graffiti' });

    const update = { caseId, isPublic: true, note: 'Booked' };
    expect(town.send(clerk, 'case.comment', update).outcome).toBe('overtaken');
    expect(town.kase(caseId).events.at(-1)).toMatchObject({ type: 'note', note: 'Booked' });
  });

  it('is called for urgent cases within them, and the office for the others', () => {
    const town = limitedTown();
    const rubbish = DEFAULT_CATEGORIES.find(({ id }) => id === 'rubbish');
    town.must(ADMIN, 'category.save', { ...rubbish, isUrgent: true, dutyIds: [WORKER.id] });
    town.limit(WORKER, { zoneIds: [MARKET] });
    const calledAt = (position, round) =>
      calledStaff(town.records, town.kase(town.report(RESIDENT, { position })), round).map(
        ({ id }) => id,
      );

    expect(calledAt(SPOT, 1)).toEqual([WORKER.id]);
    expect(calledAt(BEYOND_MARKET, 1)).toEqual([OFFICE.id]);
    expect(calledAt({ ...BEYOND_MARKET, lat: 50.9 }, 3)).toEqual([OFFICE.id, ADMIN.id]);
  });
});
