import fc from 'fast-check';
import { expect, it } from 'vitest';
import { east, sampleAlert, samplePart, squareAround } from '../../../tests/support/alert-samples';
import { HOUR_MS, MINUTE_MS } from '../actions/clock';
import { holdAlerts, latestOf } from './held';
import { notificationOf } from './notification';
import { NOTHING_TOLD, warn } from './warn';

const NOW = Date.parse('2026-03-10T12:00:00Z');
const alertWith = (more = {}) => sampleAlert(more, NOW);
const FIRE = alertWith();
const SOUTH = samplePart('Leave by the south gate', {
  id: 'south',
  areaName: 'The south field',
  area: squareAround(east(1_000)),
});
const HOME = { id: 'home', name: 'Home', position: east(50) };

const at = (meters, accuracyMeters = 5, ageMs = 0) => ({
  fix: { ...east(meters), accuracyMeters, at: NOW - ageMs },
});

/** Its memory goes through JSON at every step, as over a restart. */
function person(always = {}) {
  let memory = NOTHING_TOLD;
  return (alerts, situation = {}) => {
    const time = { earliest: NOW, latest: NOW };
    const base = { time, deviceTime: NOW, fix: null, places: [], role: null };
    const result = warn([alerts].flat(), { ...base, ...always, ...situation }, memory);
    memory = JSON.parse(JSON.stringify(result.memory));
    return { ...result, heard: result.raised[0]?.loudness ?? 'quiet' };
  };
}

it.each([
  ['inside', at(0), 'alarm', 'here'],
  ['just outside, within the accuracy', at(220, 30), 'alarm', 'here'],
  ['clearly outside', at(300), 'quiet', 'elsewhere'],
  ['outside just under five minutes ago', at(300, 5, 5 * MINUTE_MS - 1), 'quiet', 'elsewhere'],
  ['outside five minutes ago', at(300, 5, 5 * MINUTE_MS), 'alarm', 'unknown'],
  ['outside by a fix from the future', at(300, 5, -HOUR_MS), 'alarm', 'unknown'],
  ['not located', {}, 'alarm', 'unknown'],
  ['outside, with home inside', { ...at(300), places: [HOME] }, 'notice', 'place'],
  ['not located, with home inside', { places: [HOME] }, 'alarm', 'place'],
])('tells someone who is %s of a severe alert', (_name, situation, loudness, where) => {
  const { heard, warnings } = person()(FIRE, situation);
  expect([heard, warnings[0].where]).toEqual([loudness, where]);
});

it('gives only a notice for a moderate alert, or a moderate part of a severe one', () => {
  expect(person()(alertWith({ severity: 'moderate' }), at(0)).heard).toBe('notice');
  const parts = [samplePart('Mind the smoke', { severity: 'minor' })];
  expect(person()(alertWith({ parts }), at(0)).heard).toBe('notice');
});

it('warns once on walking in, however often the edge is crossed', () => {
  const step = person();
  const heard = [600, 300, 190, 230, 190, 900, 0].map((meters) => step(FIRE, at(meters)).heard);
  expect(heard).toEqual(['quiet', 'quiet', 'alarm', 'quiet', 'quiet', 'quiet', 'quiet']);
});

it('stays quiet when the fix of someone who was outside grows old', () => {
  const step = person();
  step(FIRE, at(600));
  expect(step(FIRE, at(600, 5, HOUR_MS)).heard).toBe('quiet');
});

it('does not repeat a warning in doubt when the first fix bears it out', () => {
  const step = person();
  expect([{}, at(0)].map((each) => step(FIRE, each).heard)).toEqual(['alarm', 'quiet']);
});

it.each([
  ['no fix', {}],
  ['a rough fix', at(900, 1_500)],
  ['a rough area', { ...at(0), abridgedIds: ['fair'] }],
])('warns again on walking in after %s warned needlessly', (_name, doubt) => {
  const step = person();
  const heard = [doubt, at(900), doubt, at(0), at(900), at(0)].map(
    (each) => step(FIRE, each).heard,
  );
  expect(heard).toEqual(['alarm', 'quiet', 'quiet', 'alarm', 'quiet', 'quiet']);
});

it('sounds an update only where it is news', () => {
  const step = person(at(0));
  step(FIRE);
  const same = alertWith({ version: 2, parts: [samplePart(undefined, { soundVersion: 1 })] });
  expect(step(same).heard).toBe('quiet');
  expect(step(alertWith({ version: 3 })).heard).toBe('alarm');
});

it('gives each part of a crowd its own exit, and both to someone who is not located', () => {
  const fire = alertWith({ parts: [samplePart(), SOUTH] });
  const said = (situation) => {
    const { warning, loudness } = person()(fire, situation).raised[0];
    const { title, body } = notificationOf(warning, loudness, ['en']);
    return [title, body];
  };
  expect(said(at(0))).toEqual(['Leave by the north gate', 'Fire at the fair']);
  expect(said(at(1_000))).toEqual(['Leave by the south gate', 'Fire at the fair']);
  expect(said({})).toEqual([
    'Fire at the fair',
    'The north field: Leave by the north gate\nThe south field: Leave by the south gate',
  ]);
});

it('tells nobody of a change to another area’s exit', () => {
  const step = person();
  step(alertWith({ parts: [samplePart(), SOUTH] }));
  const parts = [samplePart(undefined, { soundVersion: 1 }), SOUTH];
  expect(step(alertWith({ version: 2, parts }), at(0)).heard).toBe('quiet');
});

it('gives the all-clear to those who have left, and not to bystanders', () => {
  const allClear = alertWith({ version: 2, phase: 'over', severity: 'minor' });
  const [evacuee, bystander] = [person(), person()];
  evacuee(FIRE, at(0));
  bystander(FIRE, at(900));
  expect(evacuee(allClear, at(900)).heard).toBe('notice');
  expect(bystander(allClear, at(900)).heard).toBe('quiet');
});

it('gives a notice of an alert that starts later, and the alarm when it does', () => {
  const later = alertWith({ startsAt: NOW + 10 * MINUTE_MS });
  const step = person(at(0));
  expect(step(later)).toMatchObject({ heard: 'notice', warnings: [{ timing: 'upcoming' }] });
  const started = NOW + 10 * MINUTE_MS;
  expect(step(later, { time: { earliest: NOW, latest: started } }).heard).toBe('alarm');
});

it('still warns by a clock that has run ahead, and stops once the expiry is certain', () => {
  const time = { earliest: NOW, latest: NOW + 100 * HOUR_MS };
  expect(person()(FIRE, { ...at(0), time })).toMatchObject({
    heard: 'alarm',
    warnings: [{ timing: 'may-have-ended' }],
  });
  const over = { ...time, earliest: FIRE.expiresAt };
  expect(person()(FIRE, { ...at(0), time: over }).warnings).toEqual([]);
});

it('rehearses an exercise with staff, and never alarms the public with it', () => {
  const exercise = alertWith({ isExercise: true });
  expect(person({ role: 'field_worker' })(exercise, at(0)).heard).toBe('alarm');
  const [{ warning, loudness }] = person()(exercise, at(0)).raised;
  expect(notificationOf(warning, loudness, [])).toMatchObject({
    loudness: 'notice',
    title: 'EXERCISE: Leave by the north gate',
  });
});

it('leads with a responder’s own instruction, wherever they are', () => {
  const duty = samplePart('Report to the gate', { id: 'crew', audiences: ['responders'] });
  const fire = alertWith({ parts: [samplePart(), duty] });
  const ids = (role) => person({ role })(fire, at(0)).warnings[0].parts.map(({ id }) => id);
  expect(ids('field_worker')).toEqual(['crew', 'north']);
  expect(ids('office_staff')).toEqual(['north']);
  expect(ids('operator')).toEqual(['north', 'crew']);
  expect(person({ role: 'field_worker' })(fire, at(5_000)).heard).toBe('notice');
});

it('lists what applies here, then at saved places, then elsewhere', () => {
  const around = (id, meters, severity) =>
    alertWith({ id, severity, parts: [samplePart('Go', { area: squareAround(east(meters)) })] });
  const alerts = [
    around('far', 5_000, 'extreme'),
    around('home', 0, 'severe'),
    around('mild', 1_000, 'minor'),
    around('bad', 1_000, 'severe'),
  ];
  const { warnings } = person({ places: [HOME] })(alerts, at(1_000));
  expect(warnings.map(({ alert }) => alert.id)).toEqual(['bad', 'mild', 'home', 'far']);
});

it('holds the same word on an incident in whatever order its copies arrive', () => {
  const copy = (version, more = {}) => ({
    feed: 'live',
    isAbridged: false,
    alert: alertWith({ version }),
    ...more,
  });
  const best = copy(3, { feed: 'staff' });
  const copies = [
    copy(1),
    copy(2, { feed: 'staff' }),
    copy(3),
    { ...best, isAbridged: true },
    best,
  ];
  const time = { earliest: NOW, latest: NOW };

  fc.assert(
    fc.property(fc.shuffledSubarray(copies, { minLength: copies.length }), (order) => {
      const held = order.reduce((all, each) => holdAlerts(all, [each], time), []);
      expect(latestOf(held)).toEqual([best]);
    }),
    { seed: 3 },
  );
});

it('forgets someone who got a notice in doubt and was outside, but not one who was alarmed', () => {
  const heardAfter = (severity, always = {}) => {
    const step = person(always);
    step(alertWith({ severity }));
    step(alertWith({ severity }), at(900));
    return step(alertWith({ severity, version: 2 }), at(900)).heard;
  };
  expect(heardAfter('moderate')).toBe('quiet');
  expect(heardAfter('moderate', { places: [HOME] })).toBe('notice');
  expect(heardAfter('severe')).toBe('notice');
});

const GAS = { id: 'gas', event: 'gas-leak' };

it.each([
  ['here', GAS, at(0), 'Another alert still applies here: Gas leak'],
  ['in doubt', GAS, {}, 'Another alert may still apply here: Gas leak'],
  ['elsewhere', { ...GAS, parts: [SOUTH] }, at(0), 'Fire at the fair'],
  ['as an exercise', { ...GAS, isExercise: true }, at(0), 'Fire at the fair'],
  ['later', { ...GAS, startsAt: NOW + MINUTE_MS }, at(0), 'Fire at the fair'],
])('words an all-clear by its area, with another alert %s', (_name, other, situation, title) => {
  const allClear = alertWith({
    phase: 'over',
    severity: 'minor',
    parts: [samplePart('Come back')],
  });
  const { warnings } = person()([allClear, alertWith(other)], situation);
  const warning = warnings.find(({ alert }) => alert.id === 'fair');
  expect(notificationOf(warning, 'notice', [])).toMatchObject({
    title,
    body: 'The north field: Come back',
  });
});

it('marks an instruction for staff in its notification, and says a headline once', () => {
  const said = (part) => {
    const { warnings } = person({ role: 'field_worker' })(alertWith({ parts: [part] }), at(0));
    const { title, body } = notificationOf(warnings[0], 'alarm', []);
    return [title, body];
  };
  expect(said(samplePart('Open the depot', { audiences: ['responders'] }))).toEqual([
    'Open the depot (Responders only)',
    'Fire at the fair',
  ]);
  expect(said(samplePart('Fire at the fair'))).toEqual(['Fire at the fair', 'The north field']);
});
