/**
 * One fix against 10,000 areas.
 *
 * Ours is `stepTriggers`, with a memory in which nothing has fired, so every hit also fires. The
 * baseline asks Turf about every area, decoded beforehand. Both must name the same areas for every
 * fix. Building the index is timed apart, and so is the first pass, which decodes the shapes.
 */
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { distance } from '@turf/distance';
import type { Position } from '../src/domain/geo/position';
import { stepTriggers } from '../src/domain/triggers/step-triggers';
import type { Trigger } from '../src/domain/triggers/trigger';
import { indexTriggers } from '../src/domain/triggers/trigger-index';
import { decodeShape } from '../src/domain/zones/zone';
import { median, report } from './support/report';
import { newRegion } from './triggers/region';

const AREAS = 10_000;
const FIXES = 1_000;
const ROUNDS = 20;
/** One pass of the engine is over too soon to be timed well. */
const PASSES = 20;
const TIME = { earliest: 1, latest: 1 };

const { areas, fixes } = newRegion(AREAS, FIXES);
const triggers = areas.map((area, place): Trigger => {
  return { id: `area-${place}`, version: 1, area, startsAt: 0, endsAt: 2, inDoubt: 'inside' };
});
const decoded = triggers.map(({ id, area }) => ({
  id,
  polygons: decodeShape(area.shape),
  circles: area.circles.map(({ centre, radiusMeters }) => ({
    centre: [centre.lon, centre.lat],
    radiusMeters,
  })),
}));

function askTurf({ lat, lon }: Position): { id: string }[] {
  const point = [lon, lat];
  return decoded.filter(
    ({ polygons, circles }) =>
      booleanPointInPolygon(point, polygons) ||
      circles.some(
        ({ centre, radiusMeters }) => distance(centre, point, { units: 'meters' }) <= radiusMeters,
      ),
  );
}

function timed<T>(work: () => T): { ms: number; result: T } {
  const startedAt = performance.now();
  const result = work();
  return { ms: performance.now() - startedAt, result };
}

const { ms: indexMs, result: index } = timed(() => indexTriggers(triggers));

function askEngine(accuracyMeters: number, passes = PASSES): { ms: number; result: Trigger[][] } {
  const steps = fixes.map(({ lat, lon }) => ({ fix: { lat, lon, accuracyMeters }, time: TIME }));
  const pass = () => steps.map((step) => stepTriggers(index, {}, step).fired);
  const { ms, result } = timed(() => {
    for (let done = 1; done < passes; done++) pass();
    return pass();
  });
  return { ms: ms / (passes * FIXES), result };
}

const cold = askEngine(0, 1);
const [ours, withAccuracy, baseline]: [number[], number[], number[]] = [[], [], []];
const idsOf = (found: { id: string }[] = []) => found.map(({ id }) => id).join(' ');

// Each round gives Turf its share of the fixes, and the engine all of them.
for (let round = 0; round < ROUNDS; round++) {
  const [from, to] = [(round * FIXES) / ROUNDS, ((round + 1) * FIXES) / ROUNDS];
  const turf = timed(() => fixes.slice(from, to).map(askTurf));
  const engine = askEngine(0);
  baseline.push(turf.ms / (to - from));
  ours.push(engine.ms);
  withAccuracy.push(askEngine(15).ms);

  turf.result.forEach((found, offset) => {
    const [expected, got] = [idsOf(found), idsOf(engine.result[from + offset])];
    if (expected !== got) throw new Error(`Turf found "${expected}", and the engine "${got}".`);
  });
}

report({
  name: 'geofence',
  ours: median(ours),
  baseline: median(baseline),
  unit: 'ms',
  timesFaster: Math.round(median(baseline) / median(ours)),
  oursAt15Meters: median(withAccuracy),
  oursCold: cold.ms,
  indexMs,
  areas: AREAS,
  fixesChecked: FIXES,
  hits: cold.result.flat().length,
});
