import { emitter } from '../../src/device/live';
import type { PushDriver, PushPermission } from '../../src/device/notifications/push-driver';
import type { LocalNotification } from '../../src/domain/push/push';
import type { PushAddress, PushOffer } from '../../src/domain/push/subscription';

/** A phone's notification system, for the device code in Node. */
export function testPushSystem() {
  const changes = emitter();
  const system = {
    permission: 'prompt' as PushPermission,
    /** What the person answers to the system's prompt. */
    answer: 'granted' as PushPermission,
    address: null as PushAddress | null,
    /** Until a test sets it, the phone has no push service. */
    newAddress: null as ((offer: PushOffer) => PushAddress) | null,
    /** In order, the replaced and cleared ones included. */
    shown: [] as LocalNotification[],
    clearedTags: [] as string[],
    announceChange: () => changes.emit(),
  };

  const driver: PushDriver = {
    permission: async () => system.permission,
    async askPermission() {
      if (system.permission === 'prompt') system.permission = system.answer;
      return system.permission;
    },
    async subscribe(offer) {
      if (!system.newAddress) throw new Error('This phone has no push service.');
      return (system.address ??= system.newAddress(offer));
    },
    unsubscribe: async () => void (system.address = null),
    onChange: (listener) => void changes.subscribe(listener),
    show: async (notification) => void system.shown.push(notification),
    clear: async (tag) => void system.clearedTags.push(tag),
  };
  return Object.assign(system, { driver });
}
