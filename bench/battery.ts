/**
 * What location costs over a day with a walk in it, with the phone in a pocket and an emergency
 * live throughout. The service and the engine are real. The clock and the receiver are simulated,
 * and the cost is modelled in `triggers/power.ts`. The baseline leaves the GPS on.
 */
import { existsSync } from 'node:fs';
import { sharedFile } from '../tests/support/shared-data';
import { report } from './support/report';
import { dayOn, madeUpTrack, readTrack } from './triggers/day';
import { delaysOf, travel, type Second } from './triggers/journey';
import { gpsShare, percentAnHour } from './triggers/power';

const BESIDE_METERS = 300;
const FAR_METERS = 1_000;

const hike = sharedFile('tracks/walk-korita.gpx');
const track = existsSync(hike) ? 'walk-korita.gpx' : 'made up';
const day = { ...dayOn(existsSync(hike) ? readTrack(hike) : madeUpTrack()), isEmergency: true };

const seconds = await travel(day);
const delays = delaysOf(seconds);
if (delays.length === 0 || delays.includes(Infinity)) throw new Error('A crossing was missed.');

const within = (least: number, most: number) =>
  seconds.filter(({ edgeMeters }) => edgeMeters >= least && edgeMeters < most);
const [far, beside] = [within(FAR_METERS, Infinity), within(0, BESIDE_METERS)];
const cost = (some: Second[]) => percentAnHour(some.map(({ work }) => work));

const rows: Record<string, Second[]> = {
  'The whole day': seconds,
  '  over 1 km from an edge': far,
  '  300 m to 1 km': within(BESIDE_METERS, FAR_METERS),
  '  within 300 m': beside,
  'The day, app on screen': await travel({ ...day, isVisible: true }),
  'The day, no signal': await travel({ ...day, coarseMeters: null }),
  'The day, 10% battery, no emergency': await travel({
    ...day,
    batteryLevel: 0.1,
    isEmergency: false,
  }),
};

console.table(
  Object.fromEntries(
    Object.entries(rows).map(([name, some]) => [
      name,
      {
        minutes: Math.round(some.length / 60),
        'GPS on, minutes': Math.round((gpsShare(some.map(({ work }) => work)) * some.length) / 60),
        '% an hour': Number(cost(some).toFixed(2)),
      },
    ]),
  ),
);

report({
  name: 'battery',
  ours: cost(seconds),
  baseline: percentAnHour(['gps']),
  unit: '% an hour',
  far: cost(far),
  beside: cost(beside),
  gpsOnShare: gpsShare(seconds.map(({ work }) => work)),
  crossings: delays.length,
  longestDelaySeconds: Math.max(...delays),
  track,
});
