import type { OutboxEntry } from '../../device/device';

/** It will not leave the outbox until its author has dealt with it. */
export function needsAttention({ state }: OutboxEntry): boolean {
  return state === 'refused' || state === 'overtaken';
}

/** The server has not yet said what it makes of it. */
export function isUndecided({ state }: OutboxEntry): boolean {
  return state === 'waiting' || state === 'sending';
}
