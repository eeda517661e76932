import { describe, expect, it } from 'vitest';
import {
  COLLEAGUE,
  OFFICE,
  PARKS,
  RESIDENT,
  ruleTown,
  WORKER,
} from '../../../tests/support/rule-town';

function townWithJob() {
  const town = ruleTown();
  const caseId = town.report();
  town.assign(caseId);
  return { ...town, caseId };
}
type JobTown = ReturnType<typeof townWithJob>;

describe('changing a status', () => {
  it.each([
    ['a fix without a photo', OFFICE, 'RESOLVED', { photos: [] }, 'after_photo_required'],
    ['a rejection with a blank reason', OFFICE, 'DISMISSED', { note: ' \n' }, 'reason_required'],
    ['reopening an open case', OFFICE, 'REPORTED', {}, 'status_not_allowed'],
    ['a resident', RESIDENT, 'CLOSED', {}, 'forbidden'],
    ['another organisation', PARKS, 'CLOSED', {}, 'not_your_case'],
    ['a field worker who rejects', WORKER, 'DISMISSED', {}, 'forbidden'],
    ["a field worker on a colleague's job", COLLEAGUE, 'IN_PROGRESS', {}, 'not_your_job'],
  ])('refuses %s', (_what, author, status, payload, code) => {
    const { setStatus, caseId } = townWithJob();
    expect(setStatus(author, caseId, status, payload)).toBe(code);
  });

  it.each(['RESOLVED', 'CLOSED', 'DISMISSED'])('reopens a %s case for anyone to take', (status) => {
    const { setStatus, caseId, kase } = townWithJob();
    setStatus(OFFICE, caseId, status);

    expect(setStatus(OFFICE, caseId, 'REPORTED', { seen: status })).toBe('accepted');
    expect(kase(caseId)).toMatchObject({ status: 'REPORTED', assigneeId: null, finishedAt: null });
  });
});

describe('a fix made offline', () => {
  const fix = { seen: 'ASSIGNED', note: 'Filled and rolled' };

  it.each<[string, (town: JobTown) => unknown]>([
    ['rejected the case', ({ setStatus, caseId }) => setStatus(OFFICE, caseId, 'DISMISSED')],
    ['closed it', ({ setStatus, caseId }) => setStatus(OFFICE, caseId, 'CLOSED')],
    ['gave it to a colleague', ({ assign, caseId }) => assign(caseId, COLLEAGUE)],
    [
      'transferred it',
      ({ must, caseId }) => must(OFFICE, 'case.transfer', { caseId, organisationId: 'parks' }),
    ],
  ])("loses neither side's work where the office %s", (_what, meanwhile) => {
    const town = townWithJob();
    meanwhile(town);
    const { status, assigneeId } = town.kase(town.caseId);

    expect(town.setStatus(WORKER, town.caseId, 'RESOLVED', fix)).toBe('overtaken');
    expect(town.kase(town.caseId)).toMatchObject({ status, assigneeId, isFlagged: true });
    expect(town.kase(town.caseId).events.at(-1)).toMatchObject({
      wanted: 'RESOLVED',
      note: fix.note,
      photos: [{ width: 800 }],
    });
  });

  it('is not overtaken by a note, or by work that only came closer to it', () => {
    const { must, setStatus, caseId, kase } = townWithJob();
    must(OFFICE, 'case.comment', { caseId, isPublic: false, note: 'Take cones' });
    setStatus(OFFICE, caseId, 'IN_PROGRESS');

    expect(setStatus(WORKER, caseId, 'RESOLVED', fix)).toBe('accepted');
    expect(kase(caseId)).toMatchObject({ status: 'RESOLVED', isFlagged: false });
  });

  it('keeps its note without a flag where the office has done the same', () => {
    const { setStatus, caseId, kase } = townWithJob();
    setStatus(OFFICE, caseId, 'RESOLVED');

    expect(setStatus(WORKER, caseId, 'RESOLVED', fix)).toBe('accepted');
    expect(kase(caseId).isFlagged).toBe(false);
    expect(kase(caseId).events.at(-1)).toMatchObject({ type: 'update', note: fix.note });
  });

  it.each<[string, (town: JobTown) => unknown]>([
    ['gave it to a colleague', ({ assign, caseId }) => assign(caseId, COLLEAGUE)],
    ['closed it', ({ setStatus, caseId }) => setStatus(OFFICE, caseId, 'CLOSED')],
    [
      'transferred it',
      ({ must, caseId }) => must(OFFICE, 'case.transfer', { caseId, organisationId: 'parks' }),
    ],
  ])(
    'reaches the office though the job was taken offline too, and the office %s',
    (_, meanwhile) => {
      const town = ruleTown();
      const caseId = town.report();
      meanwhile({ ...town, caseId });
      const { assigneeId } = town.kase(caseId);

      const taking = { caseId, assigneeId: WORKER.id, seen: 'REPORTED' };
      expect(town.send(WORKER, 'case.assign', taking).outcome).toBe('overtaken');
      expect(town.kase(caseId)).toMatchObject({ assigneeId, isFlagged: false });

      expect(town.setStatus(WORKER, caseId, 'RESOLVED', fix)).toBe('overtaken');
      expect(town.kase(caseId).events.at(-1)!.note).toBe(fix.note);
    },
  );
});

describe('assigning', () => {
  it('tells the reporter that the authority is notified', () => {
    const { kase, caseId } = townWithJob();
    expect(kase(caseId)).toMatchObject({ status: 'ASSIGNED', assigneeId: WORKER.id });
  });

  it.each([
    ['an outsider as assignee', OFFICE, PARKS.id, 'assignee_not_member'],
    ['a resident as assignee', OFFICE, RESIDENT.id, 'assignee_not_member'],
    ["taking a colleague's job", COLLEAGUE, COLLEAGUE.id, 'not_your_job'],
    ['a field worker who hands a job on', WORKER, COLLEAGUE.id, 'forbidden'],
  ])('refuses %s', (_what, author, assigneeId, code) => {
    const { send, caseId } = townWithJob();
    expect(send(author, 'case.assign', { caseId, assigneeId }).outcome).toBe(code);
  });
});

it('does not let an organisation speak in public on a case that has left it', () => {
  const { must, send, caseId, kase } = townWithJob();
  must(OFFICE, 'case.transfer', { caseId, organisationId: 'parks' });

  const update = { caseId, isPublic: true, note: 'Tomorrow' };
  expect(send(OFFICE, 'case.comment', update).outcome).toBe('overtaken');
  expect(kase(caseId).events.at(-1)).toMatchObject({ type: 'note', note: 'Tomorrow' });
});
