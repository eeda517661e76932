import { expect, it, vi } from 'vitest';
import { notificationId } from './handover';
import { nativePushDriver } from './native-push';

const OFFER = { vapidPublicKey: '', services: ['web', 'fcm', 'apns'] };
const ALARM = {
  tag: 'alert-1',
  title: 'Leave',
  body: 'Fire',
  href: '/alerts/1',
  loudness: 'alarm',
};

function open(system, hasFirebase = true) {
  const listeners = new Set();
  const emit = (name, data) =>
    [...listeners].forEach((each) => each.name === name && each.hear(data));
  const pushes = {
    async addListener(name, hear) {
      const listener = { name, hear };
      listeners.add(listener);
      return { remove: async () => listeners.delete(listener) };
    },
    register: vi.fn(async () => emit('registration', { value: 'first' })),
    unregister: vi.fn(),
    getDeliveredNotifications: async () => ({
      notifications: [ALARM.tag, 'other'].map((tag) => ({ id: `push of ${tag}`, data: { tag } })),
    }),
    removeDeliveredNotifications: vi.fn(),
  };
  const local = {
    checkPermissions: async () => ({ display: 'prompt-with-rationale' }),
    requestPermissions: vi.fn(async () => ({ display: 'granted' })),
    schedule: vi.fn(),
    removeDeliveredNotificationsById: vi.fn(),
  };
  return { pushes, local, emit, driver: nativePushDriver(pushes, local, system, { hasFirebase }) };
}

it('prompts only when asked to', async () => {
  const { driver, local } = open('android');
  expect(await driver.permission()).toBe('prompt');
  expect(local.requestPermissions).not.toHaveBeenCalled();
  expect(await driver.askPermission()).toBe('granted');
});

it.each([
  ['android', 'fcm'],
  ['ios', 'apns'],
])('subscribes %s to %s, and tells of a new token but not of a repeat', async (system, service) => {
  const { driver, emit } = open(system);
  const onChange = vi.fn();
  driver.onChange(onChange);
  await driver.subscribe(OFFER);
  expect(await driver.subscribe(OFFER)).toEqual({ service, token: 'first' });
  expect(onChange).not.toHaveBeenCalled();

  emit('registration', { value: 'second' });
  expect(onChange).toHaveBeenCalledOnce();
});

it.each([
  ['the app has no Firebase file', false, OFFER],
  ['the server cannot use FCM', true, { ...OFFER, services: ['web'] }],
])('says so, and leaves Firebase alone, where %s', async (_why, hasFirebase, offer) => {
  const { driver, pushes } = open('android', hasFirebase);
  const refusal = { code: 'push_service_not_set_up' };
  await expect(driver.subscribe(offer)).rejects.toMatchObject({ refusal });
  expect(pushes.register).not.toHaveBeenCalled();
});

it('rejects where the push service refuses', async () => {
  const { driver, pushes, emit } = open('android');
  pushes.register.mockImplementation(async () =>
    emit('registrationError', { error: 'NO_SERVICE' }),
  );
  await expect(driver.subscribe(OFFER)).rejects.toThrow('NO_SERVICE');
});

it('shows each loudness on its channel, and only an alarm with the tone', async () => {
  const { driver, local } = open('android');
  for (const loudness of ['alarm', 'notice', 'quiet']) await driver.show({ ...ALARM, loudness });

  const shown = local.schedule.mock.calls.map(([{ notifications }]) => notifications[0]);
  expect(shown.map(({ channelId, sound }) => [channelId, sound])).toEqual([
    ['alarm', 'alarm.wav'],
    ['notice', 'default'],
    ['quiet', undefined],
  ]);
  expect(shown[0]).toMatchObject({ id: notificationId(ALARM.tag), extra: { href: '/alerts/1' } });
});

it("clears on iOS both its own notification and the incident's push", async () => {
  const { driver, local, pushes } = open('ios');
  await driver.clear(ALARM.tag);
  const ids = [notificationId(ALARM.tag)];
  expect(local.removeDeliveredNotificationsById).toHaveBeenCalledWith({ ids });
  expect(pushes.removeDeliveredNotifications).toHaveBeenCalledWith({
    notifications: [expect.objectContaining({ id: 'push of alert-1' })],
  });
});
