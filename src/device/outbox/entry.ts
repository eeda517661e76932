import type { DeviceAction, Receipt } from '../../domain/actions/action';
import type { Refusal } from '../../domain/refusals/refusal';
import type { OutboxEntry } from '../device';

/** An action in the outbox, with how far it has come. */
export interface Entry {
  v: number;
  action: DeviceAction;
  /** Its place in the queue. Clocks lie, so times cannot give it. */
  order: number;
  subject?: string;
  /** It goes ahead of the queue, in a request of its own. */
  isUrgent?: boolean;
  /** A guest's that does not wait for them to sign in. */
  isAnonymous?: boolean;
  /** With its photos. */
  byteCount: number;
  /** The server said that it is in the log. That is no receipt, so it is still sent again. */
  isLogged?: boolean;
  arePhotosConfirmed: boolean;
  receipt?: Receipt;
  /** Refused with no receipt to say so: by the gateway, for a photo, or for an earlier step. */
  refusal?: Refusal;
}

export function refusalOf({ receipt, refusal }: Entry): Refusal | undefined {
  return receipt?.outcome === 'refused' ? (receipt.refusal ?? { code: 'refused' }) : refusal;
}

export function isUnfinished(entry: Entry): boolean {
  const { state } = viewOf(entry);
  return state !== 'refused' && state !== 'overtaken';
}

/** Nothing is left to send, and nothing for the person to read. */
export function isDelivered(entry: Entry): boolean {
  return isUnfinished(entry) && entry.receipt !== undefined && entry.arePhotosConfirmed;
}

export function viewOf(entry: Entry): OutboxEntry {
  const { action, receipt, isLogged, arePhotosConfirmed, isAnonymous } = entry;
  const refusal = refusalOf(entry);
  if (refusal) return { action, state: 'refused', refusal };
  if (receipt && !arePhotosConfirmed) return { action, state: 'photos' };
  if (receipt?.overtaken) return { action, state: 'overtaken' };
  return { action, state: isLogged || receipt ? 'sending' : 'waiting', isAnonymous };
}

/** A receipt has the last word over what this device concluded, except about a photo. */
export function withReceipt(entry: Entry, receipt: Receipt): Entry {
  const refusal = entry.refusal?.code === 'earlier_step_refused' ? undefined : entry.refusal;
  return { ...entry, receipt, refusal };
}

/** The server cannot refuse what follows an action that it never logged or decided. */
export function withRefusalsPassedOn(entries: readonly Entry[]): Entry[] {
  const failedIds = new Set<string | undefined>();
  return entries.map((entry) => {
    const isStranded = failedIds.has(entry.action.follows) && !entry.receipt && !entry.refusal;
    const next: Entry = isStranded
      ? { ...entry, refusal: { code: 'earlier_step_refused' } }
      : entry;
    if (refusalOf(next) && next.receipt?.outcome !== 'accepted') failedIds.add(next.action.id);
    return next;
  });
}

export function nextOrder(entries: readonly Entry[]): number {
  return (entries.at(-1)?.order ?? 0) + 1;
}
