import { describe, expect, it } from 'vitest';
import { MODULES } from '../../../functions/modules/modules';
import {
  ADMIN,
  eastOfSpot,
  NEIGHBOUR,
  OFFICE,
  resident,
  RESIDENT,
  ruleTown,
  SPOT,
} from '../../../tests/support/rule-town';
import { SYSTEM } from '../accounts/roles';
import { DAY_MS } from '../actions/clock';
import { voteId, VOTES } from '../cases/case';
import { CATEGORIES } from '../town/category';
import { accountIdsOf } from './anonymous';
import { GUEST_REPORTS_A_DAY } from './guest-reports';

const GUEST = resident('anon-1');

function guestTown() {
  const town = ruleTown();
  const rubbish = () => town.records.get(CATEGORIES, 'rubbish');
  const edit = (changes) => town.must(ADMIN, 'category.save', { ...rubbish(), ...changes });
  edit({ allowsAnonymous: true });
  return {
    ...town,
    rubbish,
    edit,
    tryReport: (payload = {}) =>
      town.send(GUEST, 'report.create', { categoryId: 'rubbish', position: SPOT, ...payload })
        .outcome,
    link: (anonymousId = GUEST.id, accountId = RESIDENT.id) =>
      town.send(SYSTEM, 'guest.link', { anonymousId, accountId }).outcome,
    authorsOf: (id) => town.kase(id).evidence.map(({ authorId }) => authorId),
  };
}

describe('an anonymous account', () => {
  it('reports only in a category that allows it', () => {
    const { tryReport } = guestTown();
    expect(tryReport()).toBe('accepted');
    expect(tryReport({ categoryId: 'graffiti' })).toBe('category_needs_account');
  });

  it('is refused every kind but these', () => {
    const town = guestTown();
    const open = MODULES.flatMap(({ kinds }) => kinds).filter(
      ({ name }) => !['forbidden', 'account_needed'].includes(town.send(GUEST, name, {}).outcome),
    );
    expect(open.map(({ name }) => name).sort()).toEqual([
      'case.dispute',
      'case.say-fixed',
      'case.vote',
      'consent.agree',
      'consent.withdraw',
      'report.create',
    ]);
  });

  it('is still taken under the form that its phone had', () => {
    const { rubbish, edit, tryReport } = guestTown();
    const { version: categoryVersion } = rubbish();
    edit({ allowsAnonymous: false });
    expect(tryReport({ categoryVersion })).toBe('accepted');
    expect(tryReport()).toBe('category_needs_account');
  });

  it('has no way into a category that becomes staff-only', () => {
    const { rubbish, edit } = guestTown();
    edit({ isStaffOnly: true });
    expect(rubbish().allowsAnonymous).toBeUndefined();
  });

  it('has a daily number of reports', () => {
    const { clock, tryReport } = guestTown();
    const outcomes = Array.from({ length: GUEST_REPORTS_A_DAY + 1 }, () => tryReport());
    expect(outcomes.slice(-2)).toEqual(['accepted', 'guest_reports_used']);
    clock.now += DAY_MS;
    expect(tryReport()).toBe('accepted');
  });

  it('rates its own case, and no other', () => {
    const town = guestTown();
    const ids = [town.report(GUEST), town.report(NEIGHBOUR, { position: eastOfSpot(500) })];
    const outcomes = ids.map((caseId) => {
      town.setStatus(OFFICE, caseId, 'RESOLVED');
      return town.send(GUEST, 'case.vote', { caseId, vote: 'LIKE' }).outcome;
    });
    expect(outcomes).toEqual(['accepted', 'account_needed']);
  });
});

describe('a link', () => {
  it('hands over reports that opened, joined or were merged into a case, and no others', () => {
    const town = guestTown();
    const joined = town.report(NEIGHBOUR);
    town.report(GUEST);
    const [opened, merged, target] = [GUEST, GUEST, resident('anon-2')].map((author, at) =>
      town.report(author, { position: eastOfSpot(100 * (at + 1)) }),
    );
    town.must(GUEST, 'case.dispute', { caseId: merged, note: 'Still there' });
    town.must(OFFICE, 'case.merge', { caseId: merged, intoId: target });

    expect(town.link()).toBe('accepted');
    expect([joined, opened, target].map(town.authorsOf)).toEqual([
      [NEIGHBOUR.id, RESIDENT.id],
      [RESIDENT.id],
      ['anon-2', RESIDENT.id],
    ]);
    expect(JSON.stringify(town.cases())).not.toContain(GUEST.id);
  });

  it.each([
    ['moves a vote', [], { likes: 0, dislikes: 1 }, 'DISLIKE'],
    ['leaves one vote to someone who had two', [RESIDENT], { likes: 1, dislikes: 0 }, 'LIKE'],
  ])('%s', (_name, likers, counts, vote) => {
    const town = guestTown();
    const caseId = town.report(GUEST);
    town.setStatus(OFFICE, caseId, 'RESOLVED');
    town.must(GUEST, 'case.vote', { caseId, vote: 'DISLIKE' });
    for (const liker of likers) town.must(liker, 'case.vote', { caseId, vote: 'LIKE' });

    town.link();
    town.link();
    expect(town.kase(caseId)).toMatchObject(counts);
    expect(town.records.list(VOTES)).toEqual([{ id: voteId(caseId, RESIDENT.id), vote }]);
  });

  it('lists every id of the person once, and gives an anonymous account one heir', () => {
    const { link, records } = guestTown();
    expect([link(), link('anon-2'), link()]).toEqual(['accepted', 'accepted', 'accepted']);
    expect(link(GUEST.id, NEIGHBOUR.id)).toBe('guest_linked_elsewhere');
    expect(accountIdsOf(records, RESIDENT.id)).toEqual([RESIDENT.id, 'anon-1', 'anon-2']);
    expect(accountIdsOf(records, GUEST.id)).toEqual([GUEST.id]);
  });

  it('is for the server alone to make', () => {
    const payload = { anonymousId: GUEST.id, accountId: ADMIN.id };
    expect(guestTown().send(ADMIN, 'guest.link', payload).outcome).toBe('forbidden');
  });
});
