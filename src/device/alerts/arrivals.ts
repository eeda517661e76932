import { ALERTS, type Alert } from '../../domain/alerts/alert';
import type { HeldAlert } from '../../domain/alerts/held';
import { LIVE_FEED, STAFF_FEED } from '../../domain/feeds/feed-names';
import { typeNameOf } from '../../domain/records/records';
import type { Device, FeedState } from '../device';

export interface Arrivals {
  /** All that the feeds hold, and what the event stream has brought since the last call. */
  take(): HeldAlert[];
  status(): FeedState<unknown>['status'];
  stop(): void;
}

export function hearAlerts(device: Device, onArrival: () => void): Arrivals {
  const live = device.feeds.watch([LIVE_FEED], ALERTS);
  const staff = device.feeds.watch([STAFF_FEED], ALERTS);
  const urgent: HeldAlert[] = [];
  let seen = [live.get(), staff.get()];

  function onFeedsChange(): void {
    if (seen[0] === live.get() && seen[1] === staff.get()) return;
    seen = [live.get(), staff.get()];
    onArrival();
  }

  const stops = [
    live.subscribe(onFeedsChange),
    staff.subscribe(onFeedsChange),
    device.hearUrgent(({ feed, key, data }) => {
      if (typeNameOf(key) !== ALERTS.name) return;
      urgent.push({ feed, alert: data as Alert, isAbridged: false });
      onArrival();
    }),
  ];

  const from = (feed: string, { items }: FeedState<Alert>): HeldAlert[] =>
    items.map((alert) => ({ feed, alert, isAbridged: false }));

  return {
    take: () => [
      ...urgent.splice(0),
      ...from(LIVE_FEED, live.get()),
      ...from(STAFF_FEED, staff.get()),
    ],
    status: () => live.get().status,
    stop: () => stops.forEach((stop) => stop()),
  };
}
