import type { OutboxEntry } from '../../../device/device';
import { entryId } from '../../../domain/actions/derived-id';
import type { AlertContent, AlertText } from '../../../domain/alerts/alert';
import {
  cancelAlert,
  sendAlert,
  sendAllClear,
  updateAlert,
} from '../../../domain/alerts/alert-actions';
import type { AlertMessage } from '../../../domain/alerts/incident';

/** A message that is still in this device's outbox. */
export interface Delivery {
  entry: OutboxEntry;
  type: AlertMessage['type'];
  incidentId: string;
  seenVersion?: number;
  /** Of an alert or an update. */
  content?: AlertContent;
  /** Of an all-clear. */
  texts?: AlertText[];
}

const FOLLOW_UPS = new Map<string, Delivery['type']>([
  [updateAlert.name, 'update'],
  [sendAllClear.name, 'all-clear'],
  [cancelAlert.name, 'cancel'],
]);

export function deliveriesIn(entries: readonly OutboxEntry[], authorId: string): Delivery[] {
  return entries.flatMap((entry): Delivery[] => {
    const { id: actionId, kind, payload } = entry.action;
    if (kind === sendAlert.name) {
      const incidentId = entryId(authorId, actionId);
      return [{ entry, type: 'alert', incidentId, content: payload as AlertContent }];
    }

    const type = FOLLOW_UPS.get(kind);
    if (!type) return [];
    const { id, ...rest } = payload as { id: string };
    return [{ entry, type, incidentId: id, ...rest }];
  });
}
