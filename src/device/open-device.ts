import type { UrgentDoc } from '../domain/feeds/sync-protocol';
import type { AppSettings } from '../domain/town/app-settings';
import type { Battery } from '../domain/triggers/location-plan';
import { apiClient, openAccounts } from './accounts/accounts';
import { openCurrentAccount, type CurrentAccount } from './accounts/current-account';
import type { Device, Keeping, Live, OpenService, Session } from './device';
import { openAreas } from './feeds/areas';
import { openTownMap } from './feeds/basemap';
import { openFeedSet } from './feeds/feed-set';
import { openFeeds } from './feeds/feeds';
import { cell, derived, emitter, isSameJson, type Emitter } from './live';
import type { Gps } from './location/gps';
import { openLocation } from './location/location';
import { connect } from './network/connection';
import { withOutage } from './network/outage';
import { openServerClock } from './network/server-clock';
import { openNotifications } from './notifications/notifications';
import type { PushDriver } from './notifications/push-driver';
import { openOutbox, watchStatus } from './outbox/outbox';
import { PUBLIC_OWNER_ID } from './owner';
import { openPhotos, type Camera } from './photos/photos';
import type { PagePlatform } from './platform';
import { readKept, writeKept } from './storage/keeping';
import { openPulls } from './sync/pulls';
import { startSync } from './sync/start-sync';

const SETTINGS_KEY = 'settings';

export interface Hardware {
  camera: Camera;
  gps: Gps;
  /** `null` where the system does not say. */
  battery: Live<Battery | null>;
  /** Loads the system's notifications. Called after startup, and again if it fails. */
  push(): Promise<PushDriver>;
  /** Set when a new release is waiting. Calling it reloads into that release. */
  release: Live<(() => void) | null>;
}

/** Resolves once it knows who is signed in and what waits. It syncs until the signal aborts. */
export async function openDevice(
  realPlatform: PagePlatform,
  { camera, gps, battery, push, release }: Hardware,
  signal = new AbortController().signal,
): Promise<Device> {
  const outage = cell(false);
  const clock = openServerClock(realPlatform);
  const platform = { ...withOutage(realPlatform, outage), onServerTime: clock.set };
  const urgent = emitter<UrgentDoc>();
  const services = new Map<OpenService<unknown>, unknown>();
  const { shelf, reportFault } = platform;
  const changes = emitter();
  const isReached = cell(true);
  const asGuest = connect(platform, { signal, onReach: isReached.set });
  const shared = openFeedSet({ id: PUBLIC_OWNER_ID, connection: asGuest, platform }, changes.emit);
  const areas = openAreas(shared.owner);
  const townMap = openTownMap(shared, changes);

  const [current, knownSettings] = await Promise.all([
    openCurrentAccount(platform, { onChange: changes.emit, onReach: isReached.set }),
    shelf.read<AppSettings>(SETTINGS_KEY),
    areas.refresh(),
    clock.restored,
  ]);
  const settings = cell(knownSettings ?? null, isSameJson);

  async function pullMore(): Promise<void> {
    settings.set(await asGuest.json<AppSettings>('/api/app'));
    await shelf.write(SETTINGS_KEY, settings.get());
    platform.afterStartup.then(townMap.keep).catch(reportFault);
  }

  function onUrgent(doc: UrgentDoc): void {
    clock.set(doc.serverTime);
    urgent.emit(doc);
  }

  const pulls = openPulls({ current, shared, areas, signal, pullMore });
  const parts = { platform, current, shared, areas, pulls, changes, signal, onUrgent };
  const location = openLocation(platform, { gps, battery }, settings, signal);

  const device: Device = {
    serverTime: clock.read,
    hearUrgent: urgent.subscribe,
    service<T>(open: OpenService<T>) {
      if (!services.has(open)) services.set(open, open(device, platform, signal));
      return services.get(open) as T;
    },
    settings,
    api: apiClient(current, asGuest),
    accounts: openAccounts(platform, current, asGuest, sessionOf(current, changes)),
    feeds: openFeeds(parts),
    outbox: openOutbox(parts),
    photos: openPhotos(current, camera, location),
    location,
    notifications: openNotifications(platform, push, current, signal),
    keeping: keepingOf(platform, current),
    status: watchStatus(parts, isReached),
    basemap: townMap.current,
    update: derived(
      [release],
      () => [release.get()],
      ([reload]) => reload && (() => void current.get().written().then(reload)),
    ),
    outage: { ...outage, set: (isOn) => outage.set(isOn && Boolean(settings.get()?.isDemo)) },
    syncNow: startSync(parts),
  };
  return device;
}

function sessionOf(current: CurrentAccount, changes: Emitter): Live<Session> {
  function read(): Session {
    const { profile, isExpired, anonymousId } = current.get();
    return { profile: profile(), isExpired: isExpired(), anonymousId };
  }

  const session = cell(read(), isSameJson);
  changes.subscribe(() => session.set(read()));
  return session;
}

function keepingOf(platform: PagePlatform, current: CurrentAccount): Keeping {
  const elsewhere = emitter();
  platform.hearTabs(({ type }) => type === 'kept' && elsewhere.emit());
  // A frozen tab hears nothing of what the others did.
  platform.isVisible.subscribe(elsewhere.emit);

  return {
    read: (name) => readKept(current.get().owner, name),
    async write(name, value) {
      const account = current.get();
      await account.write(() => writeKept(account.owner, name, value));
      platform.tellTabs({ type: 'kept' });
    },
    followTabs: elsewhere.subscribe,
  };
}
