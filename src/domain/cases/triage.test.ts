import { describe, expect, it } from 'vitest';
import {
  ADMIN,
  eastOfSpot,
  NEIGHBOUR,
  OFFICE,
  RESIDENT,
  ruleTown,
  WORKER,
} from '../../../tests/support/rule-town';
import type { Case } from './case';
import {
  filterCases,
  flagReasons,
  mergeCandidates,
  NOBODY,
  openJobsOf,
  sortCases,
  standingCases,
  type CaseFilter,
} from './triage';

const ANY: CaseFilter = {
  status: 'all',
  categoryId: '',
  assigneeId: '',
  zoneName: '',
  organisationId: '',
};

/** Each case's address is its name in these tests. */
const names = (cases: readonly Case[]) => cases.map(({ address }) => address).join(' ');

function busyTown() {
  const town = ruleTown();
  const at = (address: string, meters: number, more = {}) =>
    town.report(RESIDENT, { address, position: eastOfSpot(meters), ...more });
  const ids = {
    job: at('job', 0),
    closed: at('closed', 300),
    graffiti: at('graffiti', 100, { categoryId: 'graffiti' }),
    noise: at('noise', 10, { categoryId: 'nuisance' }),
    outside: at('outside', 90_000),
  };
  town.report(NEIGHBOUR, { position: eastOfSpot(300) });
  town.assign(ids.closed);
  town.setStatus(OFFICE, ids.closed, 'CLOSED');
  town.setStatus(WORKER, ids.closed, 'RESOLVED', { seen: 'ASSIGNED', note: 'Cleared' });
  town.assign(ids.job);
  return { ...town, ids };
}

describe('a list of cases', () => {
  it.each<[Partial<CaseFilter>, string]>([
    [{ status: 'open' }, 'job graffiti noise outside'],
    [{ status: 'flagged' }, 'closed'],
    [{ status: 'ASSIGNED' }, 'job'],
    [{ categoryId: 'graffiti' }, 'graffiti'],
    [{ assigneeId: WORKER.id }, 'job closed'],
    [{ assigneeId: NOBODY, zoneName: 'Centre' }, 'graffiti noise'],
    [{ organisationId: 'parks' }, ''],
  ])('filtered by %j holds "%s"', (filter, expected) => {
    expect(names(filterCases(busyTown().cases(), { ...ANY, ...filter }))).toBe(expected);
  });

  it.each([
    ['newest', 'outside noise graffiti closed job'],
    ['oldest', 'job closed graffiti noise outside'],
    ['changed', 'job closed outside noise graffiti'],
    ['reports', 'closed outside noise graffiti job'],
  ] as const)('sorted by %s is "%s"', (order, expected) => {
    expect(names(sortCases(busyTown().cases(), order))).toBe(expected);
  });

  it('drops what is merged away or belongs to someone else', () => {
    const { must, cases, ids } = busyTown();
    must(OFFICE, 'case.merge', { caseId: ids.graffiti, intoId: ids.job });
    must(OFFICE, 'case.transfer', { caseId: ids.noise, organisationId: 'parks' });

    expect(names(standingCases(cases(), OFFICE))).toBe('job closed');
    expect(names(standingCases(cases(), ADMIN))).toBe('job closed noise outside');
  });
});

it('does not count a finished case as a job', () => {
  expect(names(openJobsOf(busyTown().cases(), WORKER.id))).toBe('job');
});

it('offers the nearest cases for a merge, but never itself or a private one', () => {
  const { cases, kase, ids } = busyTown();
  expect(names(mergeCandidates(cases(), kase(ids.job)))).toBe('graffiti closed outside');
});

it('explains a flag by what raised it last, also after the status has moved on', () => {
  const { must, setStatus, kase, ids } = busyTown();
  const notes = () => flagReasons(kase(ids.closed)).map(({ note }) => note);
  setStatus(OFFICE, ids.closed, 'REPORTED');
  expect(notes()).toEqual(['Cleared']);

  setStatus(OFFICE, ids.closed, 'RESOLVED');
  must(RESIDENT, 'case.dispute', { caseId: ids.closed, note: 'Still there' });
  expect(notes()).toEqual(['Still there']);
});
