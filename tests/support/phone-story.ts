import { afterEach, beforeEach, expect } from 'vitest';
import type { Device } from '../../src/device/device';
import type { Role } from '../../src/domain/accounts/roles';
import { createReport } from '../../src/domain/cases/report-actions';
import { MY_REPORTS } from '../../src/domain/cases/view-types';
import { INBOX_FEED } from '../../src/domain/feeds/feed-names';
import { CENTRE, plainPhoto } from './samples';
import { testPhone, until, type TestPhone } from './test-phone';
import { startTestTown, type TestTown } from './test-town';

/** Gives each test of a file a new town and a new phone. */
export function townAndPhone() {
  const story = {
    town: undefined as unknown as TestTown,
    phone: undefined as unknown as TestPhone,

    /** Opens the app, signed in to a new account and up to date. */
    async signedIn(role: Role = 'citizen') {
      const person = await story.town.signIn(role);
      const device = await story.phone.open();
      await device.accounts.signInWithToken(person.token);
      await device.syncNow();
      return { device, person };
    },
  };

  beforeEach(async () => {
    story.town = await startTestTown();
    story.phone = testPhone(story.town.url);
  });
  afterEach(async () => {
    story.phone.close();
    await story.town.close();
    expect(story.phone.faults).toEqual([]);
  });
  return story;
}

export function sendReport(device: Device, more: object = {}, subject?: string): Promise<string> {
  const payload = { categoryId: 'rubbish', position: CENTRE, ...more };
  return device.outbox.send(createReport, payload, { subject });
}

export async function addPhoto(device: Device, bytes?: Uint8Array) {
  return device.photos.addFile(new Blob([bytes ?? (await plainPhoto())]));
}

export const delivered = (device: Device) =>
  until(device.outbox.entries, (entries) => entries.length === 0);

export const statesOf = (device: Device) => device.outbox.entries.get().map(({ state }) => state);

export const myReports = (device: Device) => device.feeds.watch([INBOX_FEED], MY_REPORTS);

/** A promise with its own trigger. */
export function gate() {
  let open!: () => void;
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}
