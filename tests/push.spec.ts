import AxeBuilder from '@axe-core/playwright';
import { MINUTE_MS } from '../src/domain/actions/clock';
import { expect, test as base, type Visitor } from './support/fixtures';
import { startWebPushService, type WebPushService } from './support/push-services';
import { alertContent, STADIUM } from './support/push-services-alerts';
import { withPushService } from './support/push-services-browser';

const FAR_AWAY = { lat: STADIUM.lat + 0.05, lon: STADIUM.lon };

const test = base.extend<{ service: WebPushService }>({
  service: async ({ server }, use) => {
    const service = await startWebPushService();
    Object.assign(server.env, { PUSH_SERVICES: service.origin });
    await server.start();
    await use(service);
    service.close();
    expect(service.faults).toEqual([]);
  },
});

/** The browser's prompt, which a person answers when the app asks and not before. */
async function answerPrompt({ context }: Visitor, answer: NotificationPermission) {
  await context.grantPermissions(['notifications']);
  await context.addInitScript((answer) => {
    if (!('Notification' in window) || location.protocol === 'about:') return;
    const given = () => localStorage.getItem('answer') ?? 'default';
    Object.defineProperty(Notification, 'permission', { get: given });
    Notification.requestPermission = async () => {
      localStorage.setItem('answer', answer);
      return answer;
    };
  }, answer);
}

async function switchOn({ page }: Visitor) {
  await page.goto('/me/notifications');
  await page.getByRole('switch', { name: 'Notify me on this device' }).click();
  await expect(page.getByText('On. The town can reach this device.')).toBeVisible();
}

/** What the app would have stored, had it used the GPS that long ago. */
function leaveFix(worker, position, ageMs: number) {
  return worker.evaluate(
    async ([position, ageMs]) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = resolve));
      const opening = indexedDB.open('hereabouts');
      await done(opening);
      const value = { ...position, accuracyMeters: 5, at: Date.now() - ageMs };
      const store = opening.result.transaction('shelf', 'readwrite').objectStore('shelf');
      await done(store.put({ v: 1, value }, 'last-fix'));
      opening.result.close();
    },
    [position, ageMs],
  );
}

test('closed apps get one push, and each decides how loud it is', async ({
  server,
  service,
  visit,
}) => {
  test.slow();
  const people = [
    { position: STADIUM, ageMs: 0, isLoud: true },
    { position: null, ageMs: 0, isLoud: true },
    { position: FAR_AWAY, ageMs: 6 * MINUTE_MS, isLoud: true },
    { position: FAR_AWAY, ageMs: 0, isLoud: false },
  ];
  const phones = [];
  for (const person of people) {
    const visitor = await visit();
    const push = await withPushService(visitor, service, server.url);
    await answerPrompt(visitor, 'granted');
    await switchOn(visitor);
    await visitor.page.close();
    phones.push({ ...person, ...push, requests: [] as string[], context: visitor.context });
  }

  const operator = await server.signIn('operator');
  await operator.act('alert.send', alertContent(Date.now()));
  const textsAt = (index: number) => phones.map(({ boxes }) => boxes[0].pushes[index]?.text);
  await expect.poll(() => textsAt(0)).not.toContain(undefined);
  expect(new Set(textsAt(0)).size).toBe(1);
  const { id } = JSON.parse(textsAt(0)[0]).data.alert;

  for (const { position, ageMs, isLoud, boxes, context, requests, ...push } of phones) {
    context.on('request', (request) => requests.push(request.url()));
    if (position) await leaveFix(await push.worker(), position, ageMs);
    await push.deliver(boxes[0].pushes[0].text);
    await expect
      .poll(push.shown)
      .toMatchObject([
        { isLoud, isSilent: !isLoud, href: `/alerts/${id}`, icon: 'data:image/png;' },
      ]);
    expect(JSON.stringify(await push.shown())).toContain('Leave by the north gate');
  }

  await operator.act('alert.cancel', { id });
  await expect.poll(() => textsAt(1)).not.toContain(undefined);
  for (const { boxes, deliver, shown, requests } of phones) {
    await deliver(boxes[0].pushes[1].text);
    await expect.poll(shown).toMatchObject([{ title: 'Alert cancelled: Fire', isLoud: false }]);
    expect(requests).toEqual([]);
  }
});

test('a person switches notifications on, tries them, and switches them off', async ({
  server,
  service,
  visit,
}) => {
  const visitor = await visit();
  const { page } = visitor;
  const push = await withPushService(visitor, service, server.url);
  await answerPrompt(visitor, 'granted');
  await page.goto('/me');
  await page.getByRole('link', { name: /^Notifications/ }).click();
  await expect(page.getByText('Off. You are warned only while the app is open.')).toBeVisible();
  await switchOn(visitor);

  await test.step('the test arrives, and a tap on it leads back here', async () => {
    await page.getByRole('button', { name: 'Send a test notification' }).click();
    await expect(page.getByText(/^Sent\./)).toBeVisible();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await push.deliver(push.boxes[0].pushes[0].text);
    await expect.poll(push.shown).toMatchObject([{ title: 'Notifications work' }]);

    await page.getByRole('link', { name: 'Back' }).click();
    await expect(page).toHaveURL('/me');
    await (
      await push.worker()
    ).evaluate(async () => {
      const [notification] = await self.registration.getNotifications();
      const tap = new NotificationEvent('notificationclick', { notification });
      // Only a real tap may keep a worker alive or move the focus.
      tap.waitUntil = (work) => work.catch(() => undefined);
      self.dispatchEvent(tap);
    });
    await expect(page.getByRole('heading', { name: 'Notifications', level: 1 })).toBeVisible();
    await expect.poll(push.shown).toEqual([]);
  });

  await test.step('a push that cannot be read still shows', async () => {
    await push.deliver('{"subject":"alert","data":');
    await expect.poll(push.shown).toMatchObject([{ title: 'News from your town', href: '/' }]);
  });

  const statusOfTest = async ({ address }) =>
    (await server.guest.post('/api/push/test', { address })).status;

  await test.step('a subscription for another key is replaced', async () => {
    push.forgetKey();
    await page.reload();
    await expect(page.getByText('On. The town can reach this device.')).toBeVisible();
    expect(await Promise.all(push.boxes.map(statusOfTest))).toEqual([404, 204]);
  });

  const unsubscribed = page.waitForResponse((reply) => reply.request().method() === 'DELETE');
  await page.getByRole('switch', { name: 'Notify me on this device' }).click();
  await expect(page.getByText('Off. You are warned only while the app is open.')).toBeVisible();
  await unsubscribed;
  expect(await statusOfTest(push.boxes[1])).toBe(404);
});

test('the service worker renews a subscription that the browser has changed', async ({
  server,
  service,
  visit,
}) => {
  const visitor = await visit();
  const push = await withPushService(visitor, service, server.url);
  await answerPrompt(visitor, 'granted');
  await switchOn(visitor);
  await visitor.page.close();

  const renewed = service.subscribe((await server.guest.get('/api/push')).body.vapidPublicKey);
  await (
    await push.worker()
  ).evaluate(async (address) => {
    PushManager.prototype.getSubscription = async () => null;
    PushManager.prototype.subscribe = async () => ({ ...address, toJSON: () => address });
    await new Promise((resolve) => {
      self.dispatchEvent(
        Object.assign(new Event('pushsubscriptionchange'), { waitUntil: resolve }),
      );
    });
  }, renewed.address);

  const tests = [push.boxes[0], renewed].map(({ address }) =>
    server.guest.post('/api/push/test', { address }),
  );
  expect((await Promise.all(tests)).map(({ status }) => status)).toEqual([404, 204]);
});

test('the settings say why notifications cannot be had', async ({ server, visit }) => {
  await server.start();
  const refusing = await visit();
  await answerPrompt(refusing, 'denied');
  await refusing.page.goto('/me/notifications');
  await refusing.page.getByRole('switch').click();
  await expect(refusing.page.getByText('Notifications are blocked')).toBeVisible();

  for (const [standalone, title] of [
    [false, 'Add this app to your Home Screen'],
    [undefined, 'This browser cannot show notifications'],
  ] as const) {
    const { page } = await visit();
    await page.addInitScript((standalone) => {
      delete window.PushManager;
      Object.assign(navigator, { standalone });
    }, standalone);
    await page.goto('/me/notifications');
    await expect(page.getByText(title)).toBeVisible();
    await expect(page.getByRole('switch')).toHaveCount(0);
  }
});
