/** An alert reaches a device by a feed, the event stream and a push, in any order. */
import type { ServerTime } from '../actions/server-time';
import { LIVE_FEED } from '../feeds/feed-names';
import type { Alert } from './alert';
import type { AlertPush } from './alert-push';

export type HeldAlert = AlertPush;

/** The best copy of each alert from each feed. The same array if the arrivals bring nothing. */
export function holdAlerts(
  held: readonly HeldAlert[],
  arrivals: readonly HeldAlert[],
  time: ServerTime,
): readonly HeldAlert[] {
  const kept = bestOf([...held, ...arrivals], ({ feed, alert }) => `${feed} ${alert.id}`).filter(
    ({ alert }) => alert.keptUntil > time.earliest,
  );
  const isSame = kept.length === held.length && kept.every((each, at) => each === held[at]);
  return isSame ? held : kept;
}

/** The latest word on each incident, cancellations included. */
export function latestOf(held: readonly HeldAlert[]): HeldAlert[] {
  return bestOf(held, ({ alert }) => alert.id);
}

export function isOver(alert: Alert, time: ServerTime): boolean {
  return alert.isCancelled || alert.expiresAt <= time.earliest;
}

function bestOf(copies: readonly HeldAlert[], keyOf: (copy: HeldAlert) => string): HeldAlert[] {
  const best = new Map<string, HeldAlert>();
  for (const copy of copies) {
    const rival = best.get(keyOf(copy));
    if (!rival || worth(copy) > worth(rival)) best.set(keyOf(copy), copy);
  }
  return [...best.values()];
}

/** Within a version, the staff's copy has more parts than the public's. */
function worth({ alert, feed, isAbridged }: HeldAlert): number {
  return alert.version * 4 + (feed === LIVE_FEED ? 0 : 2) + (isAbridged ? 0 : 1);
}
