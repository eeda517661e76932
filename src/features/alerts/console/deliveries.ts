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
import type { History } from './incidents';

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

/** Whether the history shows that it went out, which it can before the outbox has its receipt. */
export function hasGoneOut(
  delivery: Delivery,
  histories: readonly History[],
  authorId: string,
): boolean {
  const { entry, type, incidentId, seenVersion = 0, content, texts = [] } = delivery;
  const history = histories.find(({ id }) => id === incidentId);
  if (!history || entry.state === 'refused') return false;
  if (type === 'alert') return true;
  if (type === 'cancel') return history.latest.alert.isCancelled;

  const next = history.messages.find(({ alert }) => alert.version === seenVersion + 1);
  if (next?.senderId !== authorId || next.alert.isCancelled) return false;
  // The same person may have sent something else from another device.
  return content
    ? gistOf(content) === gistOf(next.alert)
    : next.type === 'all-clear' &&
        next.alert.parts.every((part) => wordsOf(part.texts) === wordsOf(texts));
}

function gistOf({ phase, severity, startsAt, expiresAt, parts }: AlertContent): string {
  const said = parts.map(({ audiences, area, texts }) => [audiences, area, wordsOf(texts)]);
  return JSON.stringify([phase, severity, startsAt, expiresAt, said]);
}

function wordsOf(texts: readonly AlertText[]): string {
  return JSON.stringify(texts, ['language', 'headline', 'instruction', 'details']);
}
