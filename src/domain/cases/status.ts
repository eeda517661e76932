import { message } from '../language/translate';

export const STATUSES = [
  'REPORTED',
  'ASSIGNED',
  'IN_PROGRESS',
  'RESOLVED',
  'CLOSED',
  'DISMISSED',
] as const;
export type Status = (typeof STATUSES)[number];

export const STATUS_LABELS: Record<Status, string> = {
  REPORTED: message('Report Sent'),
  ASSIGNED: message('Authority Notified'),
  IN_PROGRESS: message('Work Started'),
  RESOLVED: message('Fix Verified'),
  CLOSED: message('Closed'),
  DISMISSED: message('Rejected'),
};

/** Where a case can go from each status. Going back to REPORTED is reopening it. */
export const NEXT_STATUSES: Record<Status, readonly Status[]> = {
  REPORTED: ['ASSIGNED', 'IN_PROGRESS', 'RESOLVED', 'CLOSED', 'DISMISSED'],
  ASSIGNED: ['IN_PROGRESS', 'RESOLVED', 'CLOSED', 'DISMISSED'],
  IN_PROGRESS: ['ASSIGNED', 'RESOLVED', 'CLOSED', 'DISMISSED'],
  RESOLVED: ['CLOSED', 'REPORTED'],
  CLOSED: ['REPORTED'],
  DISMISSED: ['REPORTED'],
};

/** What a field worker may do to their own job. */
export const FIELD_STATUSES: readonly Status[] = ['IN_PROGRESS', 'RESOLVED'];

export function isOpen(status: Status): boolean {
  return status === 'REPORTED' || status === 'ASSIGNED' || status === 'IN_PROGRESS';
}

/** Whether residents can rate the outcome, and its reporters reopen it. */
export function isDone(status: Status): boolean {
  return status === 'RESOLVED' || status === 'CLOSED';
}
