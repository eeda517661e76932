import { expect, it } from 'vitest';
import { sampleContent, samplePart } from '../../../tests/support/alert-samples';
import {
  addPhoto,
  delivered,
  gate,
  sendReport,
  townAndPhone,
} from '../../../tests/support/phone-story';
import { NO_SIGNAL, until, WORKING } from '../../../tests/support/test-phone';
import { sendAlert } from '../../domain/alerts/alert-actions';
import { deliverInBackground } from '../sync/in-background';
import { OUTBOX_LIMITS } from './room';
import { storedOutbox } from './stored-outbox';

const story = townAndPhone();

const isSend = ({ path }) => path.endsWith('/_bulk_docs');
const kindsIn = ({ body }) => JSON.parse(body).docs.map(({ kind }) => kind);
const liveAlerts = () => story.town.guest.feed('live', 'alert');
const alertGone = (device) =>
  until(device.outbox.entries, (all) => all.every(({ action }) => action.kind !== 'alert.send'));

/** Notes the kinds in each request that gets through. */
function recordSends() {
  const sends = [];
  story.phone.network = async (request, forward) => {
    const reply = await forward();
    if (isSend(request)) sends.push(kindsIn(request));
    return reply;
  };
  return sends;
}

async function fillOutbox({ id }) {
  const outbox = storedOutbox({ id: `account-${id}`, platform: story.phone.platform() });
  await outbox.change((all) => all.map((each) => ({ ...each, byteCount: OUTBOX_LIMITS.bytes })));
}

it.each([
  ['the app', () => story.phone.open().then(delivered)],
  ['the background', () => deliverInBackground(story.phone.platform())],
])('sends an alert from %s before older reports, in a request of its own', async (_, start) => {
  const { device } = await story.signedIn('admin');
  story.phone.network = NO_SIGNAL;
  await sendReport(device);
  await sendReport(device);
  await device.outbox.send(sendAlert, sampleContent());
  device.close();

  const sends = recordSends();
  await start();
  expect(sends[0]).toEqual(['alert.send']);
  expect(sends.find((kinds) => kinds.includes('report.create'))).toEqual([
    'report.create',
    'report.create',
  ]);
});

it.each([
  ['a photo upload', ({ method }) => method === 'PUT'],
  ['a request with reports', (request) => isSend(request) && kindsIn(request)[0] !== 'alert.send'],
])('delivers an alert, receipt and all, while %s hangs', async (_, hangs) => {
  const { device } = await story.signedIn('admin');
  const [started, released] = [gate(), gate()];
  story.phone.network = async (request, forward) => {
    if (hangs(request)) await (started.open(), released.opened);
    return forward();
  };
  await sendReport(device, { photos: [await addPhoto(device)] });
  await started.opened;

  await device.outbox.send(sendAlert, sampleContent());
  await alertGone(device);
  expect(await liveAlerts()).toHaveLength(1);
  expect(device.outbox.entries.get()).toHaveLength(1);

  released.open();
  await delivered(device);
});

it('tries an alert again by itself while the rest of the outbox hangs', async () => {
  const { device } = await story.signedIn('admin');
  const [started, released] = [gate(), gate()];
  let failureCount = 0;
  story.phone.network = async (request, forward) => {
    if (request.method === 'PUT') await (started.open(), released.opened);
    const isAlert = isSend(request) && kindsIn(request)[0] === 'alert.send';
    if (isAlert && failureCount++ < 2) throw new TypeError('Cut');
    return forward();
  };
  await sendReport(device, { photos: [await addPhoto(device)] });
  await started.opened;

  await device.outbox.send(sendAlert, sampleContent());
  await alertGone(device);
  expect(await liveAlerts()).toHaveLength(1);

  released.open();
  await delivered(device);
});

it('takes along what an urgent action follows, and nothing else', async () => {
  const { device } = await story.signedIn('admin');
  story.phone.network = NO_SIGNAL;
  await sendReport(device, {}, 'elsewhere');
  await sendReport(device, {}, 'the fair');
  await device.outbox.send(sendAlert, sampleContent(), { subject: 'the fair' });
  device.close();

  const sends = recordSends();
  await delivered(await story.phone.open());
  expect(sends[0]).toEqual(['report.create', 'alert.send']);
});

it('finds room in a full outbox for an alert of an operator, and of nobody else', async () => {
  for (const [role, outcome] of [
    ['citizen', 'outbox_full'],
    ['admin', 'queued'],
  ] as const) {
    story.phone.network = WORKING;
    const { device, person } = await story.signedIn(role);
    story.phone.network = NO_SIGNAL;
    await sendReport(device);
    await fillOutbox(person);

    const sending = device.outbox.send(sendAlert, sampleContent());
    expect(
      await sending.then(
        () => 'queued',
        ({ refusal }) => refusal.code,
      ),
    ).toBe(outcome);
    device.close();
  }
});

it("delivers an operator's alert of 900 KB, and refuses one of over a megabyte at once", async () => {
  const { device } = await story.signedIn('operator');
  const withDetails = (details) => {
    const texts = Array.from({ length: 12 }, (_, n) => ({
      ...samplePart().texts[0],
      language: `en-${n}`,
      details,
    }));
    const parts = Array.from({ length: 20 }, (_, n) => samplePart('', { id: `p${n}`, texts }));
    return sampleContent({ parts });
  };

  await expect(device.outbox.send(sendAlert, withDetails('é'.repeat(3_750)))).rejects.toThrow(
    'The limit is 1024 KB',
  );
  await device.outbox.send(sendAlert, withDetails('e'.repeat(3_750)));
  await delivered(device);
  expect(await liveAlerts()).toMatchObject([{ parts: { length: 20 } }]);
});
