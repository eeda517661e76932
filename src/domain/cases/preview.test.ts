import { describe, expect, it } from 'vitest';
import {
  OFFICE,
  photo,
  RESIDENT,
  ruleTown,
  SPOT,
  START,
  WORKER,
} from '../../../tests/support/rule-town';
import { entryId } from '../actions/derived-id';
import { DEFAULT_CATEGORIES as categories } from '../reports/default-categories';
import { previewCases, previewReports } from './preview';
import { reporterView } from './views';

const waiting = (kind: string, payload: object) => ({
  id: 'waiting',
  kind,
  v: 1,
  createdAt: START,
  payload,
});

describe("an organisation's cases with waiting changes", () => {
  it('are what the server makes of them, however many of them the feed already shows', () => {
    const { report, send, cases } = ruleTown();
    const caseId = report();
    const feeds = [cases()];
    const steps: [string, object][] = [
      ['case.assign', { assigneeId: WORKER.id }],
      ['case.comment', { isPublic: false, note: 'Bring a van' }],
      ['case.change-status', { status: 'RESOLVED', seen: 'ASSIGNED', photos: [photo()] }],
    ];
    const actions = steps.map(([kind, payload]) => {
      const { action } = send(WORKER, kind, { caseId, ...payload });
      feeds.push(cases());
      return action;
    });

    expect(cases()[0]!.status).toBe('RESOLVED');
    for (const feed of feeds) {
      expect(previewCases(feed, { author: WORKER, actions, categories })).toEqual(cases());
    }
  });

  it("gain no case from a staff member's own waiting report", () => {
    const actions = [waiting('report.create', { categoryId: 'rubbish', position: SPOT })];
    expect(previewCases([], { author: OFFICE, actions, categories })).toEqual([]);
  });
});

describe("a person's reports with waiting actions", () => {
  function twoReportsOfOneFix() {
    const { report, setStatus, kase } = ruleTown();
    const caseId = report();
    report();
    setStatus(OFFICE, caseId, 'RESOLVED');
    const reports = kase(caseId).evidence.map((each) => reporterView(kase(caseId), each, null));
    const preview = (kind: string, payload: object) =>
      previewReports(reports, { author: RESIDENT, actions: [waiting(kind, payload)], categories });
    return { caseId, reports, preview };
  }

  it('include an unsent report, under the id that the server will give it', () => {
    const { preview, reports } = twoReportsOfOneFix();
    expect(preview('report.create', { categoryId: 'rubbish', position: SPOT })).toMatchObject([
      ...reports,
      { id: entryId(RESIDENT.id, 'waiting'), status: 'REPORTED' },
    ]);
  });

  it('show a waiting vote on each report of the case', () => {
    const { preview, caseId } = twoReportsOfOneFix();
    const votes = preview('case.vote', { caseId, vote: 'LIKE' }).map(({ myVote }) => myVote);
    expect(votes).toEqual(['LIKE', 'LIKE']);
  });

  it('do not list a waiting comment as a report', () => {
    const { preview, caseId, reports } = twoReportsOfOneFix();
    const comment = { caseId, type: 'COMMENT', description: 'Thank you' };
    expect(preview('case.add-evidence', comment)).toEqual(reports);
  });
});
