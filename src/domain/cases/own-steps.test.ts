import { describe, expect, it } from 'vitest';
import { categoryWith } from '../../../tests/support/category-samples';
import {
  ADMIN,
  COLLEAGUE,
  OFFICE,
  photo,
  ruleTown,
  WORKER,
} from '../../../tests/support/rule-town';
import { SYSTEM } from '../accounts/roles';
import { newsOf, titleOf } from '../following/case-news';
import { CATEGORIES } from '../town/category';
import { movesFrom } from './moves';
import { standingName } from './standing';
import { flagReasons } from './triage';
import { awaitsAcknowledgement } from './urgent-cases';
import { photoAccess, publicView, reporterView } from './views';
import { USUAL_STEPS } from './workflow';

const own = (id, name, more = {}) => ({
  ...{ id, name, takenBy: 'worker', needsPhoto: false, needsNote: false, isPublic: true },
  ...more,
});
const within = (status, ownSteps, more = {}) => ({
  [status]: { ...USUAL_STEPS[status], ownSteps, ...more },
});

const PARTS = own('parts', 'Waiting for parts', { needsNote: true });
const POWER = own('power', 'Power off', { isPublic: false });
const WORKFLOW = {
  ...within('REPORTED', [own('sorted', 'Sorted', { takenBy: 'office' })]),
  ...within('ASSIGNED', [own('inspected', 'Inspected')], { name: 'With the crew' }),
  ...within('IN_PROGRESS', [PARTS, POWER]),
  ...within('RESOLVED', [
    own('patched', 'Patched'),
    own('invoice', 'Invoice checked', { takenBy: 'admin', isPublic: false }),
  ]),
};

function townWithJob() {
  const town = ruleTown();
  const save = (workflow, more = {}) =>
    town.send(ADMIN, 'category.save', categoryWith('rubbish', { workflow, ...more })).outcome;
  save(WORKFLOW);
  const caseId = town.report();
  town.assign(caseId);

  const job = () => town.kase(caseId);
  const workflow = () => town.records.get(CATEGORIES, 'rubbish').workflow;
  return {
    ...town,
    caseId,
    save,
    job,
    take: (author, status, step, more = {}) =>
      town.send(author, 'case.change-status', { caseId, status, step, ...more }).outcome,
    offered: (role) => movesFrom(workflow(), job(), role).map(({ name }) => name),
    /** What staff read, and what residents do. */
    names: () =>
      [job().events, publicView(job()).timeline].map((timeline) =>
        standingName(workflow(), job().status, timeline),
      ),
  };
}

describe("a category's own step", () => {
  it('gives the case its status, and shows by its name', () => {
    const { take, job, names } = townWithJob();
    expect(names()).toEqual(['With the crew', 'With the crew']);

    expect(take(WORKER, 'IN_PROGRESS', { id: 'parts' }, { note: 'Friday' })).toBe('accepted');
    expect(job()).toMatchObject({ status: 'IN_PROGRESS', assigneeId: WORKER.id });
    expect(names()).toEqual(['Waiting for parts', 'Waiting for parts']);
    const news = newsOf(publicView(job())).at(-1);
    expect(titleOf(news.step, 'Rubbish', news.stepName)).toBe('Waiting for parts: Rubbish');
  });

  it.each([
    ['without its note', WORKER, 'IN_PROGRESS', 'parts', 'step_needs_note'],
    [
      'that fixes a case without the photo of a fix',
      WORKER,
      'RESOLVED',
      'patched',
      'step_needs_photo',
    ],
    ['of a higher role', OFFICE, 'RESOLVED', 'invoice', 'forbidden'],
    ["on a colleague's job", COLLEAGUE, 'ASSIGNED', 'inspected', 'not_your_job'],
    [
      'that would take the case back to the start',
      OFFICE,
      'REPORTED',
      'sorted',
      'status_not_allowed',
    ],
    ['under another status', OFFICE, 'CLOSED', 'inspected', 'unknown_step'],
  ])('is refused %s', (_what, author, status, id, code) => {
    expect(townWithJob().take(author, status, { id })).toBe(code);
  });

  it('is offered in order, and one for staff never finishes a case', () => {
    const { take, offered, setStatus, caseId, job } = townWithJob();
    expect(offered('field_worker')).toEqual([
      ...['Inspected', 'Work Started', 'Waiting for parts', 'Power off'],
      ...['Fix Verified', 'Patched'],
    ]);
    expect(take(ADMIN, 'RESOLVED', { id: 'invoice' }, { photos: [photo()] })).toBe(
      'status_not_allowed',
    );

    setStatus(WORKER, caseId, 'RESOLVED');
    const { finishedAt } = job();
    expect(offered('admin')).toEqual(['Report Sent', 'Patched', 'Invoice checked', 'Closed']);
    expect(take(ADMIN, 'RESOLVED', { id: 'invoice' })).toBe('accepted');
    expect(job()).toMatchObject({ status: 'RESOLVED', finishedAt });
  });

  it('keeps its name, note and photos from residents where it is for staff', () => {
    const { take, job, names } = townWithJob();
    take(
      WORKER,
      'IN_PROGRESS',
      { id: 'power', isPublic: true },
      { note: 'Key 7', photos: [photo()] },
    );

    expect(names()).toEqual(['Power off', 'Work Started']);
    const seen = [publicView(job()), reporterView(job(), job().evidence[0], null)];
    expect(JSON.stringify(seen)).not.toMatch(/power|Key 7/i);
    expect(seen[0].timeline.at(-1)).toMatchObject({ status: 'IN_PROGRESS', photos: [] });
    expect(photoAccess(job(), job().events.at(-1).photos[0].id, null)).toBeNull();
  });

  it.each([
    ['parts', 1],
    ['power', 0],
  ])('is left for the plain status, which is news only if residents saw it (%s)', (id, added) => {
    const { take, job, names, offered } = townWithJob();
    take(WORKER, 'IN_PROGRESS', { id }, { note: 'Stopped' });
    const before = publicView(job()).timeline.length;

    const resume = () => take(WORKER, 'IN_PROGRESS', undefined, { seen: 'IN_PROGRESS' });
    expect([resume(), resume()]).toEqual(['accepted', 'accepted']);
    expect(names()).toEqual(['Work Started', 'Work Started']);
    expect(publicView(job()).timeline).toHaveLength(before + added);
    expect(offered('field_worker')).not.toContain('Work Started');
  });

  it('counts as taking up an urgent case', () => {
    const { save, report, kase, must } = townWithJob();
    save(WORKFLOW, { isUrgent: true, duplicateRadiusMeters: 0 });
    const caseId = report();
    expect(awaitsAcknowledgement(kase(caseId))).toBe(true);
    must(OFFICE, 'case.change-status', { caseId, status: 'REPORTED', step: { id: 'sorted' } });
    expect(awaitsAcknowledgement(kase(caseId))).toBe(false);
  });
});

describe('renaming', () => {
  it('changes what lists say, and leaves timelines as they were', () => {
    const { take, save, job, names, must, caseId } = townWithJob();
    take(WORKER, 'ASSIGNED', { id: 'inspected' });
    save({
      ...within('ASSIGNED', [own('inspected', 'Surveyed')], { name: 'Passed on' }),
      ...within('CLOSED', [], { name: 'Filed' }),
    });
    expect(names()).toEqual(['Surveyed', 'Surveyed']);

    must(SYSTEM, 'case.outside-status', { caseId, progress: 'closed', previous: null });
    save({});
    expect(names()).toEqual(['Closed', 'Closed']);
    expect(publicView(job()).timeline).toMatchObject([
      { status: 'ASSIGNED', statusName: 'With the crew' },
      { status: null, step: { name: 'Inspected' } },
      { status: 'CLOSED', statusName: 'Filed' },
    ]);
  });

  it.each([
    [within('ASSIGNED', [own('a', ' work  STARTED ')]), 'step_name_repeated'],
    [within('CLOSED', [own('a', 'Done')], { name: 'Done' }), 'step_name_repeated'],
    [
      { ...within('ASSIGNED', [PARTS]), ...within('CLOSED', [own('parts', 'B')]) },
      'step_id_repeated',
    ],
    [within('REPORTED', [], { name: 'New' }), 'first_step_renamed'],
    [within('ASSIGNED', [own('a', '  ')]), 'invalid'],
  ])('refuses a workflow whose steps cannot be told apart (%#)', (workflow, code) => {
    expect(townWithJob().save(workflow)).toContain(code);
  });
});

describe('a step taken offline', () => {
  const seenStep = ({ id, name, isPublic }) => ({ id, name, isPublic });
  const words = { seen: 'ASSIGNED', note: 'Lamp ordered', photos: [photo()] };
  const kept = { note: 'Lamp ordered', photos: [{ width: 800 }] };

  it('is taken under its new name', () => {
    const { take, save, job } = townWithJob();
    save(within('IN_PROGRESS', [{ ...PARTS, name: 'On order' }]));
    expect(take(WORKER, 'IN_PROGRESS', seenStep(PARTS), words)).toBe('accepted');
    expect(job().events.at(-1)).toMatchObject({ ...kept, step: { name: 'On order' } });
  });

  it('stays with staff although the step has become public', () => {
    const { take, save, job } = townWithJob();
    save(within('IN_PROGRESS', [{ ...POWER, isPublic: true }]));
    expect(take(WORKER, 'IN_PROGRESS', seenStep(POWER), words)).toBe('accepted');
    expect(JSON.stringify(publicView(job()))).not.toMatch(/Lamp|Power/);
  });

  it.each([
    [PARTS, 'Lamp ordered'],
    [POWER, ''],
  ])('loses nothing where the step was removed, and the fix after it counts (%#)', (step, note) => {
    const { take, save, job, names, setStatus, caseId } = townWithJob();
    save({});
    expect(take(WORKER, 'IN_PROGRESS', seenStep(step), words)).toBe('accepted');
    expect(job().events.at(-1)).toMatchObject(kept);
    expect(names()).toEqual([step.name, 'Work Started']);
    expect(publicView(job()).timeline.at(-1).note).toBe(note);
    expect(setStatus(WORKER, caseId, 'RESOLVED', { seen: 'IN_PROGRESS' })).toBe('accepted');
  });

  it.each([
    ['a worker may not close a case', 'CLOSED', words],
    ['a fix has no photo', 'RESOLVED', { ...words, photos: [] }],
  ])('is kept for the office where it was removed and %s', (_why, status, given) => {
    const { take, job } = townWithJob();
    expect(take(WORKER, status, { id: 'gone', name: 'Gone', isPublic: true }, given)).toBe(
      'overtaken',
    );
    expect(job()).toMatchObject({ status: 'ASSIGNED', isFlagged: true });
    expect(flagReasons(job())).toMatchObject([{ wantedName: 'Gone', note: 'Lamp ordered' }]);
  });

  it('is kept for the office where the case has since been closed', () => {
    const { take, job, setStatus, caseId, names } = townWithJob();
    setStatus(OFFICE, caseId, 'CLOSED');
    expect(take(WORKER, 'ASSIGNED', { id: 'inspected' }, { seen: 'ASSIGNED' })).toBe('overtaken');
    expect(flagReasons(job())).toMatchObject([{ wantedName: 'Inspected' }]);
    expect(names()).toEqual(['Closed', 'Closed']);
  });
});
