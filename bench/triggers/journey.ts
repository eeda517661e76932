import { install } from '@sinonjs/fake-timers';
import type { Location } from '../../src/device/device';
import { cell } from '../../src/device/live';
import type { Gps } from '../../src/device/location/gps';
import { openLocation } from '../../src/device/location/location';
import type { PagePlatform } from '../../src/device/platform';
import type { Position } from '../../src/domain/geo/position';
import { stepTriggers } from '../../src/domain/triggers/step-triggers';
import type { Trigger, TriggerMemory } from '../../src/domain/triggers/trigger';
import { indexTriggers, marginMeters } from '../../src/domain/triggers/trigger-index';
import { seededRandom } from './random';
import { simulatedGps, type Work } from './simulated-gps';

const TIME = { earliest: 0, latest: 0 };

export interface Journey {
  /** Where the phone truly is, second by second. */
  path: readonly Position[];
  triggers: readonly Trigger[];
  isEmergency?: boolean;
  isVisible?: boolean;
  batteryLevel?: number;
  coarseMeters?: number | null;
}

/** What the hardware did, how far the nearest edge truly was, and where the phone and engine were. */
export interface Second {
  work: Work;
  edgeMeters: number;
  trulyInside: string[];
  inside: string[];
  fired: string[];
}

/** Carries the real location service and engine along the path, on a simulated clock. */
export async function travel(journey: Journey): Promise<Second[]> {
  const { path, triggers, isEmergency = false, coarseMeters = 60 } = journey;
  const clock = install({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const closing = new AbortController();
  const receiver = simulatedGps(seededRandom(2), coarseMeters);
  const index = indexTriggers(triggers);
  const ids = (found: Trigger[]) => found.map(({ id }) => id);

  try {
    const location = locationOf(journey, receiver.gps, closing.signal);
    await new Promise<void>((started) => {
      location.activity.subscribe(() => location.activity.get().precision && started());
      location.need({
        purpose: 'A journey',
        isEmergency,
        inBackground: true,
        marginMeters: (fix) => marginMeters(index, fix),
      });
    });

    let memory: TriggerMemory = {};
    return path.map((position) => {
      clock.tick(1_000);
      const work = receiver.tick(position);
      const fix = location.lastFix.get();
      const step = fix ? stepTriggers(index, memory, { fix, time: TIME }) : null;
      memory = step?.memory ?? memory;

      const truth = { ...position, accuracyMeters: 0 };
      return {
        work,
        edgeMeters: marginMeters(index, truth),
        trulyInside: ids(stepTriggers(index, {}, { fix: truth, time: TIME }).inside),
        inside: ids(step?.inside ?? []),
        fired: ids(step?.fired ?? []),
      };
    });
  } finally {
    closing.abort();
    clock.uninstall();
  }
}

/** For each time that the phone entered an area, the seconds until the engine knew, or Infinity. */
export function delaysOf(seconds: readonly Second[]): number[] {
  return seconds.flatMap(({ trulyInside }, at) =>
    trulyInside
      .filter((id) => !seconds[at - 1]?.trulyInside.includes(id))
      .map((id) => {
        for (let later = at; seconds[later]?.trulyInside.includes(id); later++) {
          if (seconds[later]?.inside.includes(id)) return later - at;
        }
        return Infinity;
      }),
  );
}

function locationOf(journey: Journey, gps: Gps, signal: AbortSignal): Location {
  const { isVisible = false, batteryLevel: level = 0.8 } = journey;
  const platform = {
    now: () => Date.now(),
    shelf: { read: async () => undefined, write: async () => undefined },
    isVisible: cell(isVisible),
    afterStartup: Promise.resolve(),
    reportFault: console.error,
  } as unknown as PagePlatform;
  const battery = cell({ level, isCharging: false });
  return openLocation(platform, { gps, battery }, cell(null), signal);
}
