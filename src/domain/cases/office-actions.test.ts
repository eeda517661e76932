import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  eastOfSpot,
  NEIGHBOUR,
  OFFICE,
  PARKS,
  RESIDENT,
  ruleTown,
  WORKER,
} from '../../../tests/support/rule-town';
import { reportsOf } from './case';
import { visibleCase } from './find-case';

function twoCases() {
  const town = ruleTown();
  const intoId = town.report();
  const caseId = town.report(NEIGHBOUR, { position: eastOfSpot(50) });
  return { ...town, intoId, caseId };
}

describe('merging', () => {
  it('loses and doubles no report in any run of reports, merges and unmerges', () => {
    const place = fc.nat(3);
    const step = fc.tuple(fc.constantFrom('report', 'merge', 'unmerge'), place, place);
    const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const { report, send, cases, kase, records } = ruleTown();
      const reportAt = (at: number) => report(RESIDENT, { position: eastOfSpot(50 * at) });
      const caseIds = [0, 1, 2, 3].map(reportAt);
      const madeAt = caseIds.map((id) => [id]);

      for (const [kind, at, other] of steps) {
        if (kind === 'report') madeAt[at]!.push(reportAt(at));
        else send(OFFICE, `case.${kind}`, { caseId: caseIds[at], intoId: caseIds[other] });
      }

      expect(cases().flatMap(reportsOf)).toHaveLength(madeAt.flat().length);
      for (const id of madeAt.flat()) {
        const holder = visibleCase(records, id, OFFICE).kase;
        expect(holder.evidence.map((each) => each.id)).toContain(id);
      }

      for (const caseId of [...caseIds, ...caseIds, ...caseIds]) {
        send(OFFICE, 'case.unmerge', { caseId });
      }
      expect(caseIds.map((id) => new Set(kase(id).evidence.map((each) => each.id)))).toEqual(
        madeAt.map((ids) => new Set(ids)),
      );
    });
    fc.assert(property, { seed: 7, numRuns: 150 });
  });

  it('makes no circle where two offices merge two cases both ways', () => {
    const { must, send, caseId, intoId } = twoCases();
    must(OFFICE, 'case.merge', { caseId, intoId });
    const backwards = { caseId: intoId, intoId: caseId };
    expect(send(OFFICE, 'case.merge', backwards).outcome).toBe('merge_same_case');
  });

  it('does not put private reports into a public case', () => {
    const { report, send, intoId } = twoCases();
    const caseId = report(RESIDENT, { categoryId: 'nuisance' });
    expect(send(OFFICE, 'case.merge', { caseId, intoId }).outcome).toBe('merge_visibility');
  });

  it('does not undo the progress of a job that joins an untouched case', () => {
    const { must, assign, setStatus, kase, caseId, intoId } = twoCases();
    assign(caseId);
    setStatus(WORKER, caseId, 'IN_PROGRESS');
    must(OFFICE, 'case.merge', { caseId, intoId });

    expect(kase(intoId)).toMatchObject({ assigneeId: WORKER.id, status: 'IN_PROGRESS' });
    expect(setStatus(WORKER, caseId, 'RESOLVED', { seen: 'IN_PROGRESS' })).toBe('accepted');
  });

  it('gives nobody a new job for having finished the merged one', () => {
    const { must, assign, setStatus, kase, caseId, intoId } = twoCases();
    assign(caseId);
    setStatus(WORKER, caseId, 'RESOLVED');
    must(OFFICE, 'case.merge', { caseId, intoId });

    expect(kase(intoId)).toMatchObject({ assigneeId: null, status: 'REPORTED' });
  });

  it('hands an unmerged case to whoever has the reports by then', () => {
    const { must, send, kase, caseId, intoId } = twoCases();
    must(OFFICE, 'case.merge', { caseId, intoId });
    must(OFFICE, 'case.transfer', { caseId: intoId, organisationId: 'parks' });

    expect(send(OFFICE, 'case.unmerge', { caseId }).outcome).toBe('not_your_case');
    must(PARKS, 'case.unmerge', { caseId });
    expect(kase(caseId)).toMatchObject({ organisationId: 'parks', mergedInto: null });
  });
});

it('does not leave a transferred case with the old assignee', () => {
  const { must, assign, kase, caseId } = twoCases();
  assign(caseId);
  must(OFFICE, 'case.transfer', { caseId, organisationId: 'parks' });
  expect(kase(caseId)).toMatchObject({ organisationId: 'parks', assigneeId: null });
});
