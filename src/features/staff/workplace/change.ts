import type { OutboxEntry } from '../../../device/device';
import type { DeviceAction } from '../../../domain/actions/action';
import { correctCase, moderateCase, planCase } from '../../../domain/cases/correction-actions';
import { mergeCases, transferCase, unmergeCase } from '../../../domain/cases/office-actions';
import type { Status } from '../../../domain/cases/status';
import { acknowledgeCase } from '../../../domain/cases/urgent-cases';
import {
  assignCase,
  changeStatus,
  clearFlag,
  commentOnCase,
} from '../../../domain/cases/work-actions';
import type { CitedPhoto } from '../../../domain/photos/photo';

const STAFF_KINDS = [
  acknowledgeCase,
  assignCase,
  changeStatus,
  clearFlag,
  commentOnCase,
  correctCase,
  mergeCases,
  moderateCase,
  planCase,
  transferCase,
  unmergeCase,
];

export type StaffKind = (typeof STAFF_KINDS)[number];

/** What the payloads of the staff's actions may hold. */
export interface Change {
  caseId: string;
  intoId?: string;
  status?: Status;
  step?: { id: string; name?: string };
  isPublic?: boolean;
  note?: string;
  photos?: CitedPhoto[];
}

export function isStaffChange({ action }: OutboxEntry): boolean {
  return STAFF_KINDS.some(({ name }) => name === action.kind);
}

export function changeIn(action: DeviceAction): Change {
  return action.payload as Change;
}
