import { expect, it, vi } from 'vitest';
import { cell } from '../live';
import { withBackground } from './background-gps';

const IN_BACKGROUND = { precision: 'high', inBackground: true } as const;
const FOUND = { latitude: 1, longitude: 2, accuracy: 8, time: 5 };

/** The fakes resolve at once, so everything that they cause is over by the next turn. */
const nextTurn = () => new Promise(setImmediate);

function open() {
  const isVisible = cell(true);
  const phone = { callback: null, ordinaryCount: 0, events: [] };
  const plugin = {
    start: vi.fn(async (_options, callback) => {
      if (phone.callback) callback(undefined, { code: 'ALREADY_STARTED' });
      phone.callback = callback;
    }),
    stop: vi.fn(async () => void (phone.callback = null)),
  };
  const ordinary = {
    isGranted: async () => true,
    watch() {
      phone.ordinaryCount++;
      return () => phone.ordinaryCount--;
    },
  };
  const gps = withBackground(ordinary, plugin, { isVisible, reportFault: expect.unreachable });
  const watch = (options = IN_BACKGROUND) =>
    gps.watch((event) => phone.events.push(event), options);
  return { phone, plugin, isVisible, watch };
}

it('leaves the plugin alone for a watch that ends with the screen', async () => {
  const { phone, plugin, watch } = open();
  watch({ precision: 'high', inBackground: false });
  await nextTurn();
  expect([phone.ordinaryCount, plugin.start.mock.calls]).toEqual([1, []]);
});

it('tracks out of sight without a prompt or an upload, until the watch ends', async () => {
  const { phone, plugin, isVisible, watch } = open();
  const stop = watch();
  await nextTurn();
  const [options] = plugin.start.mock.calls[0];
  expect(options).toMatchObject({
    requestPermissions: false,
    backgroundMessage: expect.any(String),
  });
  expect(options).not.toHaveProperty('url');

  isVisible.set(false);
  phone.callback(FOUND);
  expect(phone.events).toEqual([{ lat: 1, lon: 2, accuracyMeters: 8, timestamp: 5 }]);
  expect(phone.ordinaryCount).toBe(0);

  stop();
  await nextTurn();
  expect(phone.callback).toBeNull();
});

it('keeps running when a hidden watch is restarted, since it could not start again', async () => {
  const { phone, plugin, isVisible, watch } = open();
  const stop = watch();
  await nextTurn();
  isVisible.set(false);
  stop();
  watch({ precision: 'passive', inBackground: true });
  await nextTurn();

  phone.callback(FOUND);
  expect(plugin.stop).not.toHaveBeenCalled();
  expect(phone.events).toHaveLength(1);
});

it('starts anew in sight what was started out of sight', async () => {
  const { phone, plugin, isVisible, watch } = open();
  isVisible.set(false);
  watch();
  await nextTurn();
  isVisible.set(true);
  await nextTurn();
  expect(plugin.start).toHaveBeenCalledTimes(2);
  expect(phone).toMatchObject({ events: [], ordinaryCount: 1 });
});

it('does not take location being off for a denial, and tries again with the next watch', async () => {
  const { phone, plugin, watch } = open();
  const stop = watch();
  await nextTurn();
  phone.callback(undefined, { code: 'NOT_AUTHORIZED' });
  expect(phone.events).toEqual(['unavailable']);

  stop();
  watch();
  await nextTurn();
  expect(plugin.start).toHaveBeenCalledTimes(2);
});
