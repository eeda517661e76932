import { describe, expect, it } from 'vitest';
import { along, circleTrigger, dayOn, madeUpTrack, readTrack } from '../bench/triggers/day';
import { delaysOf, travel } from '../bench/triggers/journey';
import { gpsShare, percentAnHour } from '../bench/triggers/power';
import { offsetBy } from '../src/domain/geo/position';
import { CENTRE } from './support/samples';
import { sharedFile, skipWithoutSharedData } from './support/shared-data';

const workOf = (seconds) => seconds.map(({ work }) => work);

it('spends under 1% an hour on a day with a walk, 5% beside an edge, and misses nothing', async () => {
  const seconds = await travel({ ...dayOn(madeUpTrack()), isEmergency: true });
  const far = workOf(seconds.filter(({ edgeMeters }) => edgeMeters > 1_100));
  const beside = workOf(seconds.filter(({ edgeMeters }) => edgeMeters < 200));

  expect(percentAnHour(workOf(seconds))).toBeLessThan(1);
  expect(percentAnHour(beside)).toBeLessThan(5);
  expect(gpsShare(far)).toBeLessThan(0.01);
  expect(gpsShare(beside)).toBe(1);
  expect(delaysOf(seconds)).toEqual([0, 0, 0, 0]);
  expect(seconds.flatMap(({ fired }) => fired)).toEqual(['area-0', 'area-1']);
});

describe.each([
  ['Wi-Fi', 60],
  ['masts alone', 1_500],
  ['no signal', null],
])('with %s', (_, coarseMeters) => {
  const triggers = [circleTrigger('leak', CENTRE, 150)];

  it.each([
    ['a car', 35],
    ['a fast train', 80],
  ])('%s that comes from any distance is warned within two seconds', async (_, speed) => {
    for (let meters = 9_000; meters < 17_000; meters += 700) {
      const path = along([offsetBy(CENTRE, -meters, 0), offsetBy(CENTRE, 500, 0)], speed);
      const waiting = speed > 35 ? [] : Array.from({ length: 100 }, () => path[0]);
      const journey = { path: [...waiting, ...path], triggers, coarseMeters, isEmergency: true };
      const [delay] = delaysOf(await travel(journey));
      expect(delay).toBeLessThanOrEqual(2);
    }
  });

  it.each([true, false])(
    'whoever stays 1.2 km off is never warned (on screen: %s)',
    async (isVisible) => {
      const path = Array.from({ length: 1_800 }, () => offsetBy(CENTRE, 1_350, 0));
      const seconds = await travel({ path, triggers, coarseMeters, isVisible, isEmergency: true });
      expect(seconds.flatMap(({ fired }) => fired)).toEqual([]);
    },
  );
});

it.skipIf(skipWithoutSharedData).each([
  ['walk-korita.gpx', 1.3],
  ['cycle-lannion.gpx', 5],
  ['car-visnjan.gpx', 14],
])('misses no crossing on %s', async (file, speed) => {
  const path = along(readTrack(sharedFile(`tracks/${file}`)), speed);
  const triggers = [0.3, 0.55, 0.8].map((share) =>
    circleTrigger(`${share}`, path[Math.floor(share * path.length)], 60),
  );
  const delays = delaysOf(await travel({ path, triggers }));
  expect(delays.length).toBeGreaterThanOrEqual(3);
  expect(Math.max(...delays)).toBeLessThanOrEqual(1);
});
