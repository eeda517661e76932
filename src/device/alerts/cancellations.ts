/** An alert that is cancelled before a person's eyes must not vanish without a word. */
import { MINUTE_MS } from '../../domain/actions/clock';
import type { Alert } from '../../domain/alerts/alert';
import { latestOf } from '../../domain/alerts/held';
import { wasConcerned } from '../../domain/alerts/warn';
import type { Live } from '../device';
import { cell, isSameJson } from '../live';
import type { PagePlatform } from '../platform';
import type { Judgement } from './alert-state';

/** Counted while the page is visible. */
const SHOWN_MS = MINUTE_MS;

export interface Cancellations {
  alerts: Live<readonly Alert[]>;
  follow(judgement: Judgement): void;
  dismiss(alertId: string): void;
}

export function openCancellations({ isVisible, now }: PagePlatform): Cancellations {
  const alerts = cell<readonly Alert[]>([], isSameJson);
  const shownSince = new Map<string, number>();
  let listedIds: string[] = [];

  function isStillShown({ id }: Alert): boolean {
    if (!isVisible.get()) shownSince.delete(id);
    else if (!shownSince.has(id)) shownSince.set(id, now());
    return Math.abs(now() - (shownSince.get(id) ?? now())) < SHOWN_MS;
  }

  return {
    alerts,

    follow({ held, warnings, memory }) {
      const ids = [...listedIds, ...alerts.get().map(({ id }) => id)];
      const cancelled = latestOf(held)
        .map(({ alert }) => alert)
        .filter(
          ({ id, isCancelled }) => isCancelled && ids.includes(id) && wasConcerned(memory, id),
        );

      listedIds = warnings.map(({ alert }) => alert.id);
      for (const id of listedIds) shownSince.delete(id);
      alerts.set(cancelled.filter(isStillShown));
    },

    dismiss: (alertId) => alerts.set(alerts.get().filter(({ id }) => id !== alertId)),
  };
}
