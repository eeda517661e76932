import { changesPath } from '../device/feeds/changes-path';
import type { Handover } from '../device/native/handover';
import { ALERTS, type Alert } from '../domain/alerts/alert';
import type { HeldAlert } from '../domain/alerts/held';
import { LIVE_FEED, mayReadFeed, STAFF_FEED } from '../domain/feeds/feed-names';
import type { ChangesReply } from '../domain/feeds/sync-protocol';
import { typeNameOf } from '../domain/records/records';
import { request } from './request';
import type { RunnerApi } from './runner-api';
import { store } from './stored';

/** The same requests from every phone of an audience. Without a signal it finds nothing. */
export async function pullAlerts(api: RunnerApi, handover: Handover): Promise<HeldAlert[]> {
  const { credentials, isExpired } = handover;
  const isStaff = credentials && !isExpired && mayReadFeed(credentials.profile, STAFF_FEED);

  const [live, staff] = await Promise.all([
    pullFeed(api, handover, LIVE_FEED),
    isStaff ? pullFeed(api, handover, STAFF_FEED, credentials.token) : [],
  ]);
  return [...live, ...staff];
}

/** From the beginning each time: these feeds hold only what is live. */
async function pullFeed(
  api: RunnerApi,
  handover: Handover,
  feed: string,
  token?: string,
): Promise<HeldAlert[]> {
  const alerts: HeldAlert[] = [];

  for (let since: string | undefined, isLast = false; !isLast;) {
    const path = changesPath(feed, since);
    const page: ChangesReply | null = await request(api, handover, path, { token });
    if (!Array.isArray(page?.results)) break;

    store(api, 'contact', { deviceTime: Date.now(), serverTime: page.serverTime });
    for (const { id, doc, deleted } of page.results) {
      if (deleted || !doc || typeNameOf(id) !== ALERTS.name) continue;
      alerts.push({ feed, alert: doc.data as Alert, isAbridged: false });
    }
    since = page.last_seq;
    isLast = !page.more;
  }
  return alerts;
}
