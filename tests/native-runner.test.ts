/** The built script of the background runner, against the real server and the real device code. */
import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { notificationId } from '../src/device/native/handover';
import { DAY_MS, MINUTE_MS } from '../src/domain/actions/clock';
import { east, sampleAlert, samplePart } from './support/alert-samples';
import { runnerSandbox } from './support/runner-sandbox';
import { townAndNativePhone } from './support/runner-story';
import { CENTRE } from './support/samples';

const story = townAndNativePhone();

const NOTHING_HEARD = { held: [], memory: { triggers: {}, told: {} }, pending: {} };
const fixAt = (position, ageMs = 0) => ({
  ...position,
  accuracyMeters: 10,
  at: Date.now() - ageMs,
});
const sounds = () => story.runner.scheduled.splice(0).map(({ sound }) => sound);

function handOver(more = {}, runner = story.runner) {
  const handover = {
    server: story.town.url,
    credentials: null,
    isExpired: false,
    actions: [],
    contact: null,
    fix: null,
    places: [],
    languages: ['en'],
    mayNotify: true,
    ...more,
  };
  return runner.ask('exchange', { handover, heard: NOTHING_HEARD });
}

async function checkAt(position) {
  story.runner.position = position;
  await story.runner.dispatch('check');
}

function payloadOf(alert) {
  const data = { alert, isAbridged: false, feed: 'live' };
  return JSON.stringify({ v: 1, subject: 'alert', serverTime: alert.sentAt, data });
}

describe('the periodic check', () => {
  it('does nothing before the app has run, and reads no position without an alert', async () => {
    await checkAt(CENTRE);
    expect(story.runner.requests).toEqual([]);

    await handOver();
    await checkAt(CENTRE);
    expect(story.runner).toMatchObject({ scheduled: [], positionReadCount: 0 });
    expect(story.runner.requests).toHaveLength(1);
  });

  it('sounds once inside, again for a new instruction, and tells of the cancel', async () => {
    await handOver();
    const alert = await story.send();
    await checkAt(CENTRE);
    await checkAt(CENTRE);
    expect(story.runner.scheduled.splice(0)).toMatchObject([
      {
        id: notificationId(`alert-${alert.id}`),
        body: 'The north field: Leave by the north gate',
        sound: 'alarm.wav',
        actionTypeId: `/alerts/${alert.id}`,
      },
    ]);

    await alert.update(1, { phase: 'being-fought' });
    await checkAt(CENTRE);
    expect(sounds()).toEqual([]);
    await alert.update(2, { parts: [samplePart('Leave by the south gate')] });
    await checkAt(CENTRE);
    expect(sounds()).toEqual(['alarm.wav']);

    await alert.cancel();
    await checkAt(CENTRE);
    await checkAt(CENTRE);
    expect(story.runner.scheduled).toMatchObject([{ title: 'Alert cancelled: Fire' }]);
  });

  it('is silent outside by a recent fix, and warns whoever then walks in with no signal', async () => {
    await handOver({ fix: fixAt(east(2_000)) });
    await story.send();
    await checkAt(east(2_000));
    expect(sounds()).toEqual([]);

    Object.assign(story.runner, { hasSignal: false, clockErrorMs: 15 * MINUTE_MS });
    await checkAt(east(2_000));
    expect(sounds()).toEqual([]);
    await checkAt(CENTRE);
    expect(sounds()).toEqual(['alarm.wav']);
  });

  it('judges what it holds where the network hangs', async () => {
    await handOver({ fix: fixAt(east(2_000)) });
    await story.send();
    await checkAt(null);

    Object.assign(story.runner, { hangs: true, clockErrorMs: 15 * MINUTE_MS });
    await checkAt(CENTRE);
    expect(sounds()).toEqual(['alarm.wav']);
  });

  it('lets a position of unknown age lower a severe alert to a notice, and no further', async () => {
    await handOver();
    await story.send();
    await story.send({ severity: 'minor' });
    await checkAt(east(2_000));
    await checkAt(east(2_000));
    expect(story.runner.scheduled[0].body).not.toContain('outside');
    expect(sounds()).toEqual(['default']);
  });

  it('is loud with location denied, also where the clock is a day ahead', async () => {
    story.runner.clockErrorMs = DAY_MS;
    await handOver();
    await story.send();
    await checkAt(null);
    expect(sounds()).toEqual(['alarm.wav']);
  });

  it('tells of a saved place', async () => {
    const places = [{ id: 'school', name: 'School', position: CENTRE }];
    await handOver({ places, fix: fixAt(east(2_000)) });
    await story.send();
    await checkAt(null);
    expect(story.runner.scheduled).toMatchObject([{ body: expect.stringContaining('At School') }]);
  });

  it('makes the same requests inside, outside and with location denied', async () => {
    await story.send();
    const seen = [];
    for (const position of [CENTRE, east(2_000), null]) {
      const runner = Object.assign(runnerSandbox(story.script), { position });
      await handOver({ fix: position && fixAt(position, 10 * MINUTE_MS) }, runner);
      await runner.dispatch('check');
      seen.push(runner.requests);
    }
    const url = `${story.town.url}/sync/live/_changes?include_docs=true&since=0&limit=2000`;
    expect(seen).toEqual(Array(3).fill([{ url, method: 'GET', headers: {} }]));
  });

  it('gives staff their own alerts, and forgets them at sign-out', async () => {
    const { token, profile } = await story.town.signIn('field_worker');
    await story.send({ parts: [samplePart('Report to gate 4', { audiences: ['responders'] })] });
    await handOver();
    await checkAt(CENTRE);
    expect(sounds()).toEqual([]);

    await handOver({ credentials: { token, profile } });
    await checkAt(CENTRE);
    expect(sounds()).toEqual(['alarm.wav']);

    await handOver();
    expect([...story.runner.store.values()].join()).not.toMatch(new RegExp(`gate 4|${token}`));
  });

  it('keeps news that the system would not show for the next check', async () => {
    await handOver();
    await story.send();
    story.runner.mayNotify = false;
    await checkAt(CENTRE);
    expect(story.runner.errors.splice(0)).toEqual(['Error: permissionDenied']);

    story.runner.mayNotify = true;
    await checkAt(CENTRE);
    expect(sounds()).toEqual(['alarm.wav']);
  });

  it('asks for nothing once notifications are switched off', async () => {
    await handOver({ mayNotify: false });
    await story.send();
    await checkAt(CENTRE);
    expect(story.runner).toMatchObject({ scheduled: [], requests: [], positionReadCount: 0 });
  });

  it("runs in the steps of Android's worker, with a fix of known age", async () => {
    const judgeAt = async (position) => {
      const pulled = await story.runner.ask('pull');
      const { notifications } = await story.runner.ask('judge', {
        ...pulled,
        fix: fixAt(position),
      });
      return [
        pulled.needsFix,
        ...notifications.map(({ loudness, title }) => `${loudness}: ${title}`),
      ];
    };
    await handOver();
    expect(await judgeAt(CENTRE)).toEqual([false]);
    await story.send();
    expect(await judgeAt(east(2_000))).toEqual([true]);
    expect(await judgeAt(CENTRE)).toEqual([true, 'alarm: Leave by the north gate']);
    expect(await judgeAt(CENTRE)).toEqual([true]);
  });
});

describe('a push', () => {
  const loudnessOf = async (input) =>
    (await story.runner.ask('push', input)).notifications.map(({ loudness }) => loudness);

  it.each([
    ['alarm', 'inside', CENTRE, 0],
    ['quiet', 'outside', east(2_000), 4 * MINUTE_MS],
    ['alarm', 'outside six minutes ago', east(2_000), 6 * MINUTE_MS],
  ])('is %s for someone %s, and asks for nothing', async (loudness, _where, position, ageMs) => {
    await handOver();
    const input = { payload: payloadOf(sampleAlert()), fix: fixAt(position, ageMs) };
    expect(await loudnessOf(input)).toEqual([loudness]);
    expect(await loudnessOf(input)).toEqual(['quiet']);
    expect(story.runner.requests).toEqual([]);
  });

  it('is loud where the store is empty or spoiled', async () => {
    story.runner.store.set('hereabouts.heard', '{"v":1,"val');
    expect(await loudnessOf({ payload: payloadOf(sampleAlert()) })).toEqual(['alarm']);
  });

  it.each(['{"v":1', '{"v":1,"subject":"later"}', '{"v":1,"subject":"alert"}'])(
    'rejects %s, so that the native code is loud',
    (payload) => expect(loudnessOf({ payload })).rejects.toMatchObject({ name: 'Error' }),
  );

  it('is judged by the notification service on iOS, and the runner then knows of it', async () => {
    const swift = readFileSync('ios/App/NotificationService/NotificationService.swift', 'utf8');
    const [before, after] = [...swift.matchAll(/"""([^]*?)"""/g)].map(([, source]) => source);
    const alert = sampleAlert();
    await handOver();

    const inExtension = () =>
      new Promise<string>((finish) => {
        const { store } = story.runner;
        const [read, write] = [store.get.bind(store), store.set.bind(store)];
        const context = createContext({ read, write, finish, payload: payloadOf(alert) });
        for (const source of [before, story.script, after]) runInContext(source, context);
      }).then((json) => JSON.parse(json).notifications);

    expect(await inExtension()).toMatchObject([{ loudness: 'alarm', href: '/alerts/fair' }]);
    expect(await inExtension()).toMatchObject([{ loudness: 'quiet' }]);
    await checkAt(CENTRE);
    expect(sounds()).toEqual([]);
    expect((await handOver()).heard.pending).toMatchObject({ fair: { isNotified: true } });
  });
});
