import { randomUUID } from 'node:crypto';

/** A feed that has changed. For the inbox, one person's part of it. */
export interface FeedChanged {
  feed: string;
  accountId?: string;
}

/** An urgent publication that differs from what its feed held. */
export interface UrgentNews extends FeedChanged {
  key: string;
  data: unknown;
}

export type NudgeListener = (changed: readonly FeedChanged[]) => void;

/** How the publish worker tells this process's gateway what to pass on. */
export interface Nudges {
  /** Tells this process from others on the same store. */
  processId: string;
  send: NudgeListener;
  /** Gives a function that stops listening. */
  listen(listener: NudgeListener): () => void;
  sendUrgent(news: UrgentNews): void;
  listenForUrgent(listener: (news: UrgentNews) => void): () => void;
  /** Resolves at the next change of that feed, or after the time. */
  next(wanted: FeedChanged, withinMs: number): Promise<void>;
}

export function createNudges(): Nudges {
  const listeners = new Set<NudgeListener>();
  const urgentListeners = new Set<(news: UrgentNews) => void>();

  function listen(listener: NudgeListener): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  return {
    processId: randomUUID(),
    listen,
    send: (changed) => listeners.forEach((listener) => listener(changed)),
    sendUrgent: (news) => urgentListeners.forEach((listener) => listener(news)),

    listenForUrgent(listener) {
      urgentListeners.add(listener);
      return () => urgentListeners.delete(listener);
    },

    next: (wanted, withinMs) =>
      new Promise((resolve) => {
        const timer = setTimeout(finish, withinMs);
        const stop = listen((changed) => {
          const isWanted = ({ feed, accountId }: FeedChanged): boolean =>
            feed === wanted.feed && accountId === wanted.accountId;
          if (changed.some(isWanted)) finish();
        });

        function finish(): void {
          clearTimeout(timer);
          stop();
          resolve();
        }
      }),
  };
}
