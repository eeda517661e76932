import { Refused } from '../../domain/refusals/refusal';
import type { Live } from '../device';
import type { Cell } from '../live';
import { isFinal } from '../network/connection';
import type { PagePlatform } from '../platform';
import { persevere } from '../sync/persevere';
import type { NotificationControls, NotificationState, NotificationStatus } from './notifications';
import type { PushDriver, PushPermission } from './push-driver';
import { isSwitchedOff, requestTestPush, switchOff, updateSubscription } from './subscription';

interface Parts {
  platform: PagePlatform;
  driver: PushDriver;
  /** Changes at each sign-in and sign-out. */
  account: Live<unknown>;
  status: Cell<NotificationStatus | null>;
  signal: AbortSignal;
}

type Progress = Pick<NotificationStatus, 'isSubscribed' | 'setback'>;

/** Resolves once the status is known, and keeps the subscription current until the signal aborts. */
export async function runNotifications(parts: Parts): Promise<NotificationControls> {
  const { platform, driver, account, status, signal } = parts;
  let progress: Progress = { isSubscribed: false, setback: null };

  async function refresh(): Promise<NotificationState> {
    const permission = await driver.permission();
    const state = stateOf(permission, await isSwitchedOff(platform));
    status.set({ state, permission, ...progress });
    return state;
  }

  const update = persevere(platform, signal, async () => {
    try {
      progress = { isSubscribed: await updateSubscription(platform, driver), setback: null };
      return true;
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      progress = { isSubscribed: false, setback: error.refusal };
      return isFinal(error);
    } finally {
      await refresh();
    }
  });

  /** The permission may have changed in the system's settings, or the switch in another tab. */
  async function catchUp(): Promise<void> {
    const before = status.get()?.state;
    if ((await refresh()) !== before || progress.setback) await update();
  }

  async function setSwitch(isOn: boolean): Promise<void> {
    await switchOff(platform, !isOn);
    platform.tellTabs({ type: 'kept' });
    progress = { isSubscribed: false, setback: null };
    await refresh();
  }

  await refresh();
  const check = () => void catchUp().catch(platform.reportFault);
  platform.isVisible.subscribe(check);
  platform.hasNetwork.subscribe(check);
  platform.hearTabs(({ type }) => (type === 'kept' || type === 'connected') && check());
  account.subscribe(update);
  driver.onChange(update);
  void update();

  return {
    async enable() {
      // Safari shows its prompt only while the tap is fresh, so nothing may come before this.
      await driver.askPermission();
      await setSwitch(true);
      await update();
      const { setback } = progress;
      if (setback && setback.code !== 'offline') throw new Refused(setback.code, setback.values);
    },
    async disable() {
      await setSwitch(false);
      await update();
    },
    async sendTest() {
      await update();
      if (progress.setback) throw new Refused(progress.setback.code, progress.setback.values);
      await requestTestPush(platform);
    },
    async show(notification) {
      const state = stateOf(await driver.permission(), await isSwitchedOff(platform));
      if (state === 'on') await driver.show(notification);
    },
    clear: (tag) => driver.clear(tag),
  };
}

function stateOf(permission: PushPermission, isOff: boolean): NotificationState {
  if (permission === 'unsupported' || permission === 'needs-home-screen') return 'unsupported';
  if (permission === 'denied') return 'denied';
  return permission === 'granted' && !isOff ? 'on' : 'off';
}
