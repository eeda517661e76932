import type { DeviceAction } from '../actions/action';
import { isDone, isOpen, type Status } from '../cases/status';
import type { MyReport } from '../cases/view-types';
import type { ReportPayload } from './draft-rules';

export type Stage = 'unsent' | 'open' | 'done' | 'rejected';

export function stageOf(status: Status): Stage {
  if (isOpen(status)) return 'open';
  return isDone(status) ? 'done' : 'rejected';
}

/**
 * A report that is only on the device, read straight from its action. No rule is run, so that it
 * shows also when a rule would refuse it, or already has.
 */
export function unsentView(id: string, action: DeviceAction<ReportPayload>): MyReport {
  const { categoryId, position, address, description, isPrivate } = action.payload;
  return {
    id,
    caseId: id,
    categoryId,
    position,
    address,
    description,
    isPrivate,
    zoneName: null,
    organisationId: null,
    status: 'REPORTED',
    createdAt: action.createdAt,
    updatedAt: action.createdAt,
    photos: [],
    timeline: [],
    myVote: null,
  };
}

export function rejectionReasonOf({ status, timeline }: MyReport): string | null {
  if (status !== 'DISMISSED') return null;
  return timeline.findLast((event) => event.status === 'DISMISSED')?.note ?? null;
}
