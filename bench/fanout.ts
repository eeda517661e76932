/**
 * Milliseconds from an operator's HTTP request until the last of 10,000 connected devices holds
 * the alert, while intake is at work on a backlog of at least 10,000 reports.
 *
 * The baseline is a bare `node:http` server with nothing else to do, which gets the same request
 * and writes the same bytes to as many streams. `unframed` is that server writing straight to the
 * sockets, as the gateway does. Each server has a process of its own, and the devices another.
 */
import { setTimeout as pause } from 'node:timers/promises';
import { HOUR_MS } from '../src/domain/actions/clock';
import type { AlertContent } from '../src/domain/alerts/alert';
import { sendAlert } from '../src/domain/alerts/alert-actions';
import { buildArea } from '../src/domain/geo/build-area';
import { offsetBy } from '../src/domain/geo/position';
import { clientFor } from '../tests/support/client';
import type { BareCalls } from './fanout/bare-server';
import { clockMs, startChild, type Child } from './fanout/child';
import type { DeviceCalls } from './fanout/devices';
import type { TownCalls } from './fanout/town-server';
import { STORE_NAME } from './support/bench-town';
import { median, report } from './support/report';

const DEVICES = 10_000;
const REPORTS = 10_000;
/** Intake goes on between filling the backlog and the send. */
const SPARE_REPORTS = 2_000;
const SENDS = 11;

const script = (name: string): URL => new URL(`fanout/${name}.ts`, import.meta.url);
const headlineOf = (round: number): string => `Fire at the fairground, alert ${round}.`;

function alertOf(round: number): AlertContent {
  const outline = Array.from({ length: 40 }, (_, n) => {
    const angle = (2 * Math.PI * n) / 40;
    return offsetBy({ lat: 48.13, lon: 11.55 }, 500 * Math.cos(angle), 500 * Math.sin(angle));
  });
  const texts = ['en', 'de'].map((language) => ({
    language,
    headline: headlineOf(round),
    instruction: 'Leave by the north gate.',
    details: 'Walk, and help those around you. Do not go back for your things.',
  }));
  const area = buildArea({ polygons: [[outline]], circles: [], exclusions: [] });

  return {
    event: 'fire',
    phase: 'detected',
    severity: 'extreme',
    urgency: 'immediate',
    certainty: 'observed',
    isExercise: false,
    startsAt: Date.now(),
    expiresAt: Date.now() + HOUR_MS,
    webUrl: null,
    parts: [
      { id: 'all', audiences: ['public'], areaName: 'Fairground', area, sign: 'evacuate', texts },
    ],
  };
}

async function timeSend(devices: Child<DeviceCalls>, url: string, token: string, round: number) {
  const payload = alertOf(round);
  await devices.call('expect', headlineOf(round));
  // Uneven, so that the sends meet the workers at different points of a slice.
  await pause(200 + 7 * round);

  const sentAt = clockMs();
  const [{ lastAt, event }, receipt] = await Promise.all([
    devices.call('arrival'),
    clientFor(url, token).act(sendAlert.name, payload),
  ]);
  return { ms: lastAt - sentAt, event, actionId: receipt.actionId as string };
}

async function withDevices<T>(
  url: string,
  work: (devices: Child<DeviceCalls>) => Promise<T>,
): Promise<T> {
  const devices = await startChild<DeviceCalls>(script('devices'));
  try {
    await devices.call('connect', `${url}/sync/events`, DEVICES);
    return await work(devices);
  } finally {
    await devices.stop();
  }
}

async function runOurs() {
  const town = await startChild<TownCalls>(script('town-server'));
  try {
    const { url, token } = await town.call('address');
    return await withDevices(url, async (devices) => {
      const sends = [];
      for (let round = 1; round <= SENDS; round += 1) {
        await town.call('fillBacklog', REPORTS + SPARE_REPORTS);
        const { ms, event, actionId } = await timeSend(devices, url, token, round);
        const undecided = await town.call('overtakenBy', actionId);

        console.log(`Send ${round}: ${ms.toFixed(0)} ms, ahead of ${undecided} undecided reports`);
        if (undecided < REPORTS) throw new Error(`Fewer than ${REPORTS} reports were waiting.`);
        sends.push({ ms, event, undecided });
      }
      return sends;
    });
  } finally {
    await town.stop();
  }
}

async function runBare(events: string[], { isUnframed }: { isUnframed: boolean }) {
  const server = await startChild<BareCalls>(script('bare-server'));
  try {
    const url = await server.call('listen', isUnframed);
    return await withDevices(url, async (devices) => {
      const times = [];
      for (const [at, event] of events.entries()) {
        await server.call('prepare', event);
        times.push((await timeSend(devices, url, 'none', at + 1)).ms);
      }
      console.log(
        `${isUnframed ? 'Unframed' : 'Baseline'}: ${times.map(Math.round).join(', ')} ms`,
      );
      return median(times);
    });
  } finally {
    await server.stop();
  }
}

const sends = await runOurs();
const events = sends.map(({ event }) => event);

report({
  name: 'fanout',
  ours: median(sends.map(({ ms }) => ms)),
  baseline: await runBare(events, { isUnframed: false }),
  unit: 'ms',
  unframed: await runBare(events, { isUnframed: true }),
  slowest: Math.max(...sends.map(({ ms }) => ms)),
  undecided: Math.min(...sends.map(({ undecided }) => undecided)),
  eventBytes: median(events.map(({ length }) => length)),
  store: STORE_NAME,
});
