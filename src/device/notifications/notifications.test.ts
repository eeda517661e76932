import { describe, expect, it, onTestFinished } from 'vitest';
import { eventually, startPushTown } from '../../../tests/support/push-services-town';
import { NO_SIGNAL, testPhone, until, WORKING } from '../../../tests/support/test-phone';
import { testNotification } from '../../domain/push/test-notification';
import { isSubscriptionBehind, updateSubscription } from './subscription';

async function openPhone() {
  const push = await startPushTown();
  const phone = testPhone(push.town.url);
  onTestFinished(phone.close);
  const boxes = [];
  phone.push.newAddress = ({ vapidPublicKey }) => {
    boxes.push(push.web.subscribe(vapidPublicKey));
    return boxes.at(-1).address;
  };

  const device = await phone.open();
  await until(device.notifications.status, Boolean);
  const serverHolds = (subscriptions: object[]) =>
    eventually(async () => expect(await push.subscriptions()).toMatchObject(subscriptions));
  return { push, phone, device, notifications: device.notifications, boxes, serverHolds };
}

describe('notifications on a device', () => {
  it('asks for nothing and shows nothing until they are switched on', async () => {
    const { phone, notifications, boxes, serverHolds } = await openPhone();
    await notifications.show(testNotification());
    expect([notifications.state.get(), phone.push.permission]).toEqual(['off', 'prompt']);
    expect(phone.requests.filter(({ path }) => path.startsWith('/api/push'))).toEqual([]);

    await notifications.enable();
    await notifications.show(testNotification());
    await notifications.sendTest();
    expect(notifications.status.get()).toMatchObject({ state: 'on', isSubscribed: true });
    expect([phone.push.shown.length, boxes[0].pushes.length]).toEqual([1, 1]);
    await serverHolds([{ address: boxes[0].address, signIn: null }]);
  });

  it('says so when the person refuses', async () => {
    const { phone, notifications, serverHolds } = await openPhone();
    phone.push.answer = 'denied';
    await notifications.enable();

    expect(notifications.state.get()).toBe('denied');
    await serverHolds([]);
  });

  it('names the cause where the device has no push service', async () => {
    const { phone, notifications } = await openPhone();
    phone.push.newAddress = null;

    await expect(notifications.enable()).rejects.toThrow('could not reach its push service');
    expect(notifications.status.get()).toMatchObject({ isSubscribed: false });
  });

  it('stays off after a reload, and in the other tabs, though the permission remains', async () => {
    const { phone, notifications, serverHolds } = await openPhone();
    await notifications.enable();
    const otherTab = (await phone.open()).notifications;
    await until(otherTab.state, (state) => state === 'on');

    await notifications.disable();
    await until(otherTab.state, (state) => state === 'off');
    const reloaded = (await phone.open()).notifications;
    expect(await until(reloaded.status, Boolean)).toMatchObject({ state: 'off' });
    expect(phone.push.address).toBeNull();
    await serverHolds([]);
  });

  it('subscribes once a signal is back', async () => {
    const { phone, notifications, serverHolds } = await openPhone();
    phone.network = NO_SIGNAL;
    await notifications.enable();
    expect(notifications.status.get()).toMatchObject({ state: 'on', setback: { code: 'offline' } });

    phone.network = WORKING;
    await until(notifications.status, (status) => status?.isSubscribed);
    await serverHolds([{ signIn: null }]);
  });

  it('follows signing in and out', async () => {
    const { push, device, notifications, serverHolds } = await openPhone();
    await notifications.enable();
    const worker = await push.town.signIn('field_worker');

    await device.accounts.signInWithToken(worker.token);
    await serverHolds([{ signIn: { accountId: worker.id } }]);
    await device.accounts.signOut();
    await serverHolds([{ signIn: null }]);
  });

  it('lets the service worker tell of a sign-out that had no signal', async () => {
    const { push, phone, device, notifications, serverHolds } = await openPhone();
    await device.accounts.signInWithToken((await push.town.signIn('admin')).token);
    await notifications.enable();
    expect(await isSubscriptionBehind(phone.platform())).toBe(false);

    phone.network = NO_SIGNAL;
    await device.accounts.signOut();
    await until(notifications.status, (status) => status?.setback);
    device.close();
    expect(await isSubscriptionBehind(phone.platform())).toBe(true);

    phone.network = WORKING;
    await updateSubscription(phone.platform(), phone.push.driver);
    await serverHolds([{ signIn: null }]);
  });

  it('replaces an address that has changed, and gives it up when the permission goes', async () => {
    const { phone, notifications, boxes, serverHolds } = await openPhone();
    await notifications.enable();

    phone.push.address = null;
    phone.push.announceChange();
    await eventually(() => expect(boxes).toHaveLength(2));
    await serverHolds([{ address: boxes[1].address }]);

    phone.push.permission = 'denied';
    phone.push.announceChange();
    await until(notifications.state, (state) => state === 'denied');
    await serverHolds([]);
  });
});
