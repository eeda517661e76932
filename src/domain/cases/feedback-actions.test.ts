import { describe, expect, it } from 'vitest';
import { NEIGHBOUR, OFFICE, RESIDENT, ruleTown } from '../../../tests/support/rule-town';

function townWith(status: string, payload: object = {}) {
  const town = ruleTown();
  const caseId = town.report(RESIDENT, payload);
  town.setStatus(OFFICE, caseId, status);
  return { ...town, caseId };
}

describe('a vote', () => {
  it.each([
    ['IN_PROGRESS', 'vote_too_early'],
    ['DISMISSED', 'vote_too_early'],
    ['RESOLVED', 'accepted'],
    ['CLOSED', 'accepted'],
  ])('on a %s case is %s', (status, outcome) => {
    const { send, caseId } = townWith(status);
    expect(send(RESIDENT, 'case.vote', { caseId, vote: 'LIKE' }).outcome).toBe(outcome);
  });

  it('does not count twice, nor through a second report of the same case', () => {
    const { must, report, setStatus, kase, caseId } = townWith('IN_PROGRESS');
    const secondReport = report();
    setStatus(OFFICE, caseId, 'RESOLVED');

    must(RESIDENT, 'case.vote', { caseId, vote: 'LIKE' });
    must(RESIDENT, 'case.vote', { caseId: secondReport, vote: 'LIKE' });
    must(NEIGHBOUR, 'case.vote', { caseId, vote: 'LIKE' });
    must(NEIGHBOUR, 'case.vote', { caseId, vote: 'DISLIKE' });
    expect(kase(caseId)).toMatchObject({ likes: 1, dislikes: 1 });
  });

  it('does not tell a stranger that a private case exists', () => {
    const { send, caseId } = townWith('CLOSED', { categoryId: 'nuisance' });
    expect(send(NEIGHBOUR, 'case.vote', { caseId, vote: 'LIKE' }).outcome).toBe('unknown_case');
  });
});

describe('a dispute', () => {
  const note = 'Still there';

  it('reopens and flags the case', () => {
    const { must, kase, caseId } = townWith('RESOLVED');
    must(RESIDENT, 'case.dispute', { caseId, note });
    expect(kase(caseId)).toMatchObject({ status: 'REPORTED', isFlagged: true, finishedAt: null });
  });

  it.each([
    ['from someone who did not report it', 'RESOLVED', NEIGHBOUR, note, 'forbidden'],
    ['of a rejection', 'DISMISSED', RESIDENT, note, 'forbidden'],
    ['that says nothing', 'RESOLVED', RESIDENT, '', 'evidence_empty'],
  ])('is refused %s', (_what, status, author, text, code) => {
    const { send, caseId } = townWith(status);
    expect(send(author, 'case.dispute', { caseId, note: text }).outcome).toBe(code);
  });
});
