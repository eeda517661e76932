import { describe, expect, it } from 'vitest';
import {
  NEIGHBOUR,
  OFFICE,
  PARKS,
  photo,
  RESIDENT,
  ruleTown,
  WORKER,
} from '../../../tests/support/rule-town';
import { photoOf, publicCopyOf } from '../photos/photo';
import { afterPhotosOf } from './view-types';
import { photoAccess, publicView, reporterView } from './views';

const secret = { note: 'SECRET', photos: [photo({}, 'e')] };

/** Everything that is not for the public says SECRET. */
function busyCase() {
  const town = ruleTown();
  const { must, report, setStatus } = town;
  const caseId = report(RESIDENT, { ...secret, description: 'SECRET', isPrivate: true });
  report(NEIGHBOUR, { description: 'Bags by the gate', photos: [photo()] });
  town.assign(caseId);
  must(OFFICE, 'case.comment', { caseId, isPublic: false, ...secret });
  must(OFFICE, 'case.comment', { caseId, isPublic: true, note: 'Crew on Monday' });
  setStatus(OFFICE, caseId, 'CLOSED');
  setStatus(WORKER, caseId, 'RESOLVED', { seen: 'ASSIGNED', ...secret });
  must(RESIDENT, 'case.dispute', { caseId, ...secret });
  return { ...town, caseId, busy: town.kase(caseId) };
}

describe('the public view', () => {
  it('leaks no private text, author, upload or check', () => {
    const { busy } = busyCase();
    const uploads = [...busy.evidence, ...busy.events].flatMap(({ photos }) => photos);
    const text = JSON.stringify(publicView(busy));

    expect(text).not.toMatch(/SECRET|resident|neighbour|worker|office|checks|claims|likes/);
    for (const { id } of uploads) expect(text).not.toContain(id);
  });

  it('still shows the shared report, the updates and every change of status', () => {
    const view = publicView(busyCase().busy);
    expect(view).toMatchObject({ description: 'Bags by the gate', reportCount: 2 });
    expect(view.photos).toHaveLength(1);
    expect(view.timeline.map(({ status, note }) => status ?? note)).toEqual([
      'ASSIGNED',
      'Crew on Monday',
      'CLOSED',
      'REPORTED',
    ]);
  });

  it("withholds a rejected case's text and photos, and shows them again if it is reopened", () => {
    const { report, setStatus, kase } = ruleTown();
    const caseId = report(RESIDENT, { description: 'Slander', photos: [photo()] });
    const [shown] = publicView(kase(caseId)).photos;

    setStatus(OFFICE, caseId, 'DISMISSED');
    expect(publicView(kase(caseId))).toMatchObject({ description: '', photos: [] });
    expect(photoAccess(kase(caseId), shown.id, null)).toBeNull();

    setStatus(OFFICE, caseId, 'REPORTED');
    expect(publicView(kase(caseId)).photos).toEqual([shown]);
  });

  it("does not let a passer-by's comment speak for the case", () => {
    const { report, must, kase } = ruleTown();
    const caseId = report();
    must(NEIGHBOUR, 'case.add-evidence', {
      caseId,
      type: 'COMMENT',
      description: 'Hi',
      photos: [photo()],
    });
    expect(publicView(kase(caseId))).toMatchObject({ description: '', photos: [] });
  });

  it('does not even show when a private note was written', () => {
    const { must, kase, caseId, busy } = busyCase();
    must(OFFICE, 'case.comment', { caseId, isPublic: false, ...secret });
    expect(publicView(kase(caseId))).toEqual(publicView(busy));
  });

  it('drops the after photo once the case is reopened', () => {
    const { setStatus, kase, caseId } = busyCase();
    setStatus(OFFICE, caseId, 'RESOLVED');
    setStatus(OFFICE, caseId, 'CLOSED');
    expect(afterPhotosOf(publicView(kase(caseId)))).toHaveLength(1);

    setStatus(OFFICE, caseId, 'REPORTED');
    expect(afterPhotosOf(publicView(kase(caseId)))).toEqual([]);
  });
});

it("shows a reporter nothing of another person's report, not even a count", () => {
  const { busy } = busyCase();
  const view = reporterView(busy, busy.evidence[1]!, null);
  expect(view.description).toBe('Bags by the gate');
  expect(JSON.stringify(view)).not.toMatch(/SECRET|resident|reportCount/);
});

describe('a photo', () => {
  const { busy } = busyCase();
  const kept = photoOf(RESIDENT.id, secret.photos[0]!);
  const shared = photoOf(NEIGHBOUR.id, photo());

  it('of a private report is for its author and the organisation alone', () => {
    const viewers = [RESIDENT, WORKER, NEIGHBOUR, PARKS, null];
    const allowed = viewers.filter((viewer) => photoAccess(busy, kept.id, viewer));
    expect(allowed).toEqual([RESIDENT, WORKER]);
    expect(photoAccess(busy, publicCopyOf(kept).id, null)).toBeNull();
  });

  it('of a shared report reaches the public only as a copy', () => {
    expect(photoAccess(busy, shared.id, null)).toBeNull();
    expect(photoAccess(busy, publicCopyOf(shared).id, null)).toEqual({
      photoId: shared.id,
      isCopy: true,
    });
  });
});
