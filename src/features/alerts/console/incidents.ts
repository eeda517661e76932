import type { Alert, AlertContent, PartContent } from '../../../domain/alerts/alert';
import { shareGround } from '../../../domain/alerts/draft-overlap';
import type { AlertMessage } from '../../../domain/alerts/incident';

/** An incident, as its messages tell it. */
export interface History {
  id: string;
  /** Oldest first. */
  messages: AlertMessage[];
  latest: AlertMessage;
  /** The last version that had instructions: a cancellation has none. */
  shown: Alert;
}

export type Standing = 'live' | 'scheduled' | 'all-clear' | 'cancelled' | 'expired';

/** The one with the newest message first. */
export function historiesOf(all: readonly AlertMessage[]): History[] {
  const byId = new Map<string, History>();
  for (const latest of [...all].sort((a, b) => a.alert.version - b.alert.version)) {
    const { alert } = latest;
    const before = byId.get(alert.id);
    byId.set(alert.id, {
      id: alert.id,
      messages: [...(before?.messages ?? []), latest],
      latest,
      shown: alert.isCancelled && before ? before.shown : alert,
    });
  }
  return [...byId.values()].sort((a, b) => b.latest.alert.sentAt - a.latest.alert.sentAt);
}

export function standingOf({ latest: { alert } }: History, now: number): Standing {
  if (alert.isCancelled) return 'cancelled';
  if (alert.phase === 'over') return 'all-clear';
  if (alert.expiresAt <= now) return 'expired';
  return alert.startsAt > now ? 'scheduled' : 'live';
}

/** An exercise is no danger. */
export function liveOnSameGround(
  content: AlertContent,
  others: readonly History[],
  now: number,
): History[] {
  return others.filter(
    (other) =>
      standingOf(other, now) === 'live' &&
      !other.shown.isExercise &&
      shareGround(content, other.shown),
  );
}

/** The part that stands for the whole: the public's first, where there is one. */
export function leadingPart({ parts }: Pick<AlertContent, 'parts'>): PartContent | undefined {
  return parts.find(({ audiences }) => audiences.includes('public')) ?? parts[0];
}

export function headlineOf(content: AlertContent): string {
  return leadingPart(content)?.texts[0]?.headline ?? '';
}
