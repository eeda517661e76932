import { describe, expect, it } from 'vitest';
import {
  addPhoto,
  delivered,
  gate,
  myReports,
  sendReport,
  statesOf,
  townAndPhone,
} from '../../../tests/support/phone-story';
import { CENTRE, rubbishAt } from '../../../tests/support/samples';
import { NO_SIGNAL, until, WORKING } from '../../../tests/support/test-phone';
import { DAY_MS } from '../../domain/actions/clock';
import { CASES } from '../../domain/cases/case';
import { createReport } from '../../domain/cases/report-actions';
import { changeStatus } from '../../domain/cases/work-actions';
import { deliverInBackground } from '../sync/in-background';
import { OUTBOX_LIMITS } from './room';
import { storedOutbox } from './stored-outbox';

const story = townAndPhone();

const isSend = ({ path }) => path.endsWith('/_bulk_docs');
const refusedCount = (count) => (entries) =>
  entries.filter(({ state }) => state === 'refused').length === count;
const problem = (code, status) => Response.json({ code, message: code }, { status });

async function casesInTown() {
  await story.town.settled();
  const path = `/api/issues/nearby?latitude=${CENTRE.lat}&longitude=${CENTRE.lon}&radius=500`;
  return (await story.town.guest.get(path)).body;
}

describe('sending', () => {
  it('keeps a report through a restart with no signal, and sends it by itself later', async () => {
    const { device } = await story.signedIn();
    story.phone.network = NO_SIGNAL;
    await sendReport(device, { description: 'Bags', photos: [await addPhoto(device)] });
    device.close();

    const reopened = await story.phone.open();
    expect(statesOf(reopened)).toEqual(['waiting']);
    await until(reopened.status, ({ isOnline }) => !isOnline);

    story.phone.network = WORKING;
    await delivered(reopened);
    expect(myReports(reopened).get().items).toMatchObject([{ description: 'Bags' }]);
    expect(reopened.status.get()).toMatchObject({ isOnline: true, waitingCount: 0 });
  });

  it('makes one action of one id, while it waits and after it has arrived', async () => {
    const { device } = await story.signedIn();
    story.phone.network = NO_SIGNAL;
    const id = await sendReport(device);
    const [{ action }] = device.outbox.entries.get();
    await device.outbox.send(createReport, action.payload, { id });
    expect(statesOf(device)).toEqual(['waiting']);

    story.phone.network = WORKING;
    await delivered(device);
    await device.outbox.send(createReport, action.payload, { id });
    await delivered(device);
    expect(await casesInTown()).toMatchObject([{ report_count: 1 }]);
  });

  it('counts a report once when the reply to it is lost', async () => {
    const { device } = await story.signedIn();
    let lostCount = 0;
    story.phone.network = async (request, forward) => {
      if (request.path.includes('inbox') && lostCount < 2) throw new TypeError('Cut');
      const reply = await forward();
      if (isSend(request) && lostCount++ < 2) throw new TypeError('Cut');
      return reply;
    };
    await sendReport(device);
    await delivered(device);

    expect(story.phone.requests.filter(isSend).length).toBeGreaterThan(1);
    expect(await casesInTown()).toMatchObject([{ report_count: 1 }]);
  });

  it('does not take "ok" for a receipt', async () => {
    const { device } = await story.signedIn();
    story.phone.network = async (request, forward) =>
      isSend(request)
        ? Response.json([{ id: JSON.parse(request.body).docs[0]._id, ok: true }], { status: 201 })
        : forward();
    await sendReport(device);
    await device.syncNow();
    expect(statesOf(device)).toEqual(['sending']);

    story.phone.network = WORKING;
    await delivered(device);
    expect(await casesInTown()).toHaveLength(1);
  });

  it.each([200, 403, 511])(
    'takes a captive portal that answers %i for no signal',
    async (status) => {
      const { device } = await story.signedIn();
      story.phone.network = async () =>
        new Response('<h1>Welcome</h1>', { status, headers: { 'content-type': 'text/html' } });
      await sendReport(device);
      await device.syncNow();

      expect(statesOf(device)).toEqual(['waiting']);
      expect(device.status.get().isOnline).toBe(false);
      expect(device.accounts.session.get().isExpired).toBe(false);
    },
  );

  it('dates a report rightly on a phone whose clock is a year out', async () => {
    story.phone.clockErrorMs = -365 * DAY_MS;
    const { device } = await story.signedIn();
    const before = Date.now();
    await sendReport(device);
    const [{ action }] = device.outbox.entries.get();
    await delivered(device);

    const { serverTime, deviceTime } = action.lastContact;
    expect((serverTime - deviceTime) / DAY_MS).toBeCloseTo(365);
    expect((myReports(device).get().items[0].createdAt - before) / DAY_MS).toBeCloseTo(0);
  });

  it('clears a change only once the organisation’s feed shows it', async () => {
    const { id: caseId } = await (await story.town.signIn()).report(rubbishAt());
    const { device } = await story.signedIn('admin');
    const cases = device.feeds.watch(['org-town-hall', 'org-unrouted'], CASES);
    await until(cases, ({ status }) => status === 'ready');
    await device.syncNow();

    const slowFeed = gate();
    story.phone.network = async (request, forward) => {
      if (request.path.startsWith('/sync/org-')) await slowFeed.opened;
      return forward();
    };
    await device.outbox.send(changeStatus, { caseId, status: 'DISMISSED', note: 'Private land' });
    const statusWhenCleared = delivered(device).then(() => cases.get().items[0].status);
    const outbox = storedOutbox({
      id: `account-${device.accounts.session.get().profile.id}`,
      platform: story.phone.platform(),
    });
    await expect
      .poll(async () => (await outbox.read())[0]?.receipt, { timeout: 20_000 })
      .toBeDefined();

    slowFeed.open();
    expect(await statusWhenCleared).toBe('DISMISSED');
  });

  it('sends from the background with no page open', async () => {
    const { device } = await story.signedIn();
    story.phone.network = NO_SIGNAL;
    await sendReport(device, { photos: [await addPhoto(device)] });
    device.close();
    await expect(deliverInBackground(story.phone.platform())).rejects.toThrow('no connection');

    story.phone.network = WORKING;
    await deliverInBackground(story.phone.platform());
    expect(await casesInTown()).toHaveLength(1);
    expect(story.phone.requests.some(({ method }) => method === 'PUT')).toBe(true);
  });
});

describe('refusals', () => {
  it('keeps a refused report with its text and photo, until it is discarded', async () => {
    const { device } = await story.signedIn();
    const photo = await addPhoto(device);
    const id = await sendReport(device, {
      categoryId: 'dragons',
      description: 'Big',
      photos: [photo],
    });
    await until(device.outbox.entries, refusedCount(1));
    device.close();

    const reopened = await story.phone.open();
    expect(reopened.outbox.entries.get()).toMatchObject([
      { refusal: { code: 'unknown_category' }, action: { payload: { description: 'Big' } } },
    ]);
    expect(await reopened.photos.local(photo.hash)).not.toBeNull();
    expect(reopened.status.get().waitingCount).toBe(0);

    await reopened.outbox.discard(id);
    expect(statesOf(reopened)).toEqual([]);
  });

  it('lets one action that spoils its request refuse only itself and what follows it', async () => {
    const { device } = await story.signedIn();
    story.phone.network = NO_SIGNAL;
    await sendReport(device, { description: 'Poison' }, 'one case');
    await sendReport(device, { description: 'Follows' }, 'one case');
    await sendReport(device, { description: 'Apart' }, 'another case');

    story.phone.network = async (request, forward) =>
      isSend(request) && request.body.includes('Poison') ? problem('refused', 400) : forward();
    const entries = await until(device.outbox.entries, (all) => all.length === 2);
    expect(entries.map(({ refusal }) => refusal.code)).toEqual(['refused', 'earlier_step_refused']);
    expect(myReports(device).get().items).toMatchObject([{ description: 'Apart' }]);
  });

  it.each([
    ['server_fault', 500],
    ['rate_limited', 429],
    ['a_later_code', 503],
  ])('goes on trying after %s', async (code, status) => {
    const { device } = await story.signedIn();
    story.phone.network = async (request, forward) =>
      isSend(request) ? problem(code, status) : forward();
    await sendReport(device);
    await device.syncNow();
    expect(statesOf(device)).toEqual(['waiting']);
  });

  it('does not strand the step after one that was discarded unsent', async () => {
    const { device } = await story.signedIn();
    story.phone.network = NO_SIGNAL;
    const first = await sendReport(device, { description: 'First' }, 'case');
    await sendReport(device, { description: 'Second' }, 'case');
    await device.outbox.discard(first);

    story.phone.network = WORKING;
    await delivered(device);
    expect(myReports(device).get().items).toMatchObject([{ description: 'Second' }]);
  });
});

describe('room', () => {
  it('warns before the outbox is full, and then refuses without losing what waits', async () => {
    const device = await story.phone.open();
    await sendReport(device);
    const outbox = storedOutbox({ id: 'guest-first', platform: story.phone.platform() });
    const fillTo = (share) =>
      outbox.change((all) =>
        all.map((each) => ({ ...each, byteCount: OUTBOX_LIMITS.bytes * share })),
      );

    await fillTo(0.85);
    await until(device.status, ({ storage }) => storage === 'nearly-full');
    await fillTo(1);
    await until(device.status, ({ storage }) => storage === 'full');
    await expect(sendReport(device)).rejects.toMatchObject({ refusal: { code: 'outbox_full' } });
    expect(statesOf(device)).toEqual(['waiting']);
  });

  it('warns when the phone itself is nearly full', async () => {
    story.phone.freeBytes = 10_000_000;
    const { status } = await story.phone.open();
    expect((await until(status, ({ storage }) => storage !== 'ok')).storage).toBe('nearly-full');
  });

  it('refuses at once what the server never could take', async () => {
    const device = await story.phone.open();
    const photos = [{ ...(await addPhoto(device)), hash: '0'.repeat(64) }];
    const payload = { categoryId: 'rubbish', position: CENTRE, description: 'x'.repeat(70_000) };

    await expect(device.outbox.send(createReport, payload)).rejects.toThrow('The limit is 64 KB');
    await expect(sendReport(device, { photos })).rejects.toThrow('no longer on this device');
    expect(statesOf(device)).toEqual([]);
  });
});
