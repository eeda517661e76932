/** Street lights have steps of their own, and the jobs under way stand at them. */
import { MEMBERS } from '../../../src/domain/accounts/roles';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import { CASES } from '../../../src/domain/cases/case';
import type { Status } from '../../../src/domain/cases/status';
import { changeStatus } from '../../../src/domain/cases/work-actions';
import { USUAL_STEPS, type OwnStep, type Workflow } from '../../../src/domain/cases/workflow';
import type { Services } from '../../modules/services';

function step(id: string, name: string, more: Partial<OwnStep> = {}): OwnStep {
  const usual = { needsPhoto: false, needsNote: false, isPublic: true };
  return { id, name, takenBy: 'worker', ...usual, ...more };
}

export const STREET_LIGHT_WORKFLOW: Workflow = {
  ASSIGNED: { ...USUAL_STEPS.ASSIGNED, ownSteps: [step('inspected', 'Inspected')] },
  IN_PROGRESS: {
    ...USUAL_STEPS.IN_PROGRESS,
    ownSteps: [
      step('parts', 'Waiting for parts', { needsNote: true }),
      step('power-off', 'Power switched off', { needsPhoto: true, isPublic: false }),
    ],
  },
  RESOLVED: {
    ...USUAL_STEPS.RESOLVED,
    ownSteps: [step('invoice', 'Invoice checked', { takenBy: 'office', isPublic: false })],
  },
};

const TAKEN: Partial<Record<Status, { id: string; note: string }>> = {
  ASSIGNED: { id: 'inspected', note: 'The column is sound. The lamp itself has failed.' },
  IN_PROGRESS: { id: 'parts', note: 'A new lantern is on order, and should come next week.' },
};

export async function takeStreetLightSteps({ actions, read }: Services): Promise<void> {
  const jobs = await read((records) =>
    records
      .list(CASES)
      .filter(({ categoryId, mergedInto }) => categoryId === 'street-light' && !mergedInto)
      .map((kase) => ({ kase, worker: records.get(MEMBERS, kase.assigneeId ?? '') })),
  );

  for (const { kase, worker } of jobs) {
    const { id: caseId, status } = kase;
    const taken = TAKEN[status];
    if (!taken || !worker) continue;
    const { id, role, organisationId } = worker;
    const payload = { caseId, status, step: { id: taken.id }, note: taken.note };
    await actions.perform({ id, role, organisationId }, changeStatus, payload, {
      id: `demo-step-${caseId}`,
      arrivedAt: kase.updatedAt + 20 * MINUTE_MS,
    });
  }
}
