import { describe, expect, it } from 'vitest';
import { SYSTEM } from '../../accounts/roles';
import { judge } from '../../actions/action-kind';
import { overlay } from '../../records/overlay';
import { NO_RECORDS } from '../../records/records';
import { ALERT_KINDS } from '../alert-actions';
import { INCIDENTS } from '../incident';
import { INCOMING, isWaiting } from './incoming';
import { INCOMING_KINDS } from './incoming-actions';

const NOW = Date.parse('2026-03-10T12:00:00Z');
const OPERATOR = { id: 'on-duty', role: 'operator', organisationId: null };
const CIRCLE = { shape: [], circles: [{ centre: { lat: 48, lon: 11 }, radiusMeters: 500 }] };

/** Its instruction is its id. */
function message(id: string, minute: number, references: string[] = [], more = {}) {
  const texts = [{ language: 'en', headline: 'Flood', instruction: id, details: '' }];
  const part = {
    id: 'p',
    audiences: ['public'],
    areaName: 'Here',
    area: CIRCLE,
    sign: 'evacuate',
    texts,
  };
  const scales = { severity: 'severe', urgency: 'immediate', certainty: 'likely' };
  const times = { startsAt: NOW, expiresAt: NOW + 1e7 };
  return {
    id,
    citation: id,
    sentAt: NOW + minute * 60_000,
    issuer: 'Weather Service',
    title: id,
    type: references.length > 0 ? 'update' : 'alert',
    nature: 'public',
    references,
    ownIncidentIds: [],
    content: {
      event: 'flood',
      phase: 'detected',
      isExercise: false,
      webUrl: null,
      ...scales,
      ...times,
      parts: [part],
    },
    gaps: [],
    geocodes: [],
    isElsewhere: false,
    ...more,
  };
}

const cancel = (id: string, minute: number, references: string[], more = {}) =>
  message(id, minute, references, { type: 'cancel', content: null, ...more });

function newTown() {
  const records = overlay(NO_RECORDS);
  let count = 0;

  function act(author: object, kind: string, payload: object) {
    const times = { createdAt: NOW, sentAt: NOW, arrivedAt: NOW };
    const action = { id: `action-${(count += 1)}`, v: 1, kind, payload, author, ...times };
    const verdict = judge([...INCOMING_KINDS, ...ALERT_KINDS], records, action);
    if ('refusal' in verdict) return verdict.refusal.code;
    records.apply(verdict.writes);
    return 'accepted';
  }

  for (const id of ['trusted', 'mirror', 'untrusted']) {
    const url = `https://${id}.example`;
    act(SYSTEM, 'cap.save-source', { id, name: id, url, isTrusted: id !== 'untrusted' });
  }
  const standing = () => records.list(INCIDENTS).filter(({ alert }) => !alert.isCancelled);

  return {
    act,
    standing,
    receive(sourceId: string | null, ...messages: object[]) {
      const accountId = sourceId ? null : OPERATOR.id;
      for (const each of messages)
        act(SYSTEM, 'cap.receive', { message: each, sourceId, accountId });
    },
    release: (id: string, more = {}) => act(OPERATOR, 'cap.release', { id, ...more }),
    outcomeOf: (id: string) => records.get(INCOMING, id)?.outcome,
    waiting: () =>
      records
        .list(INCOMING)
        .filter(isWaiting)
        .map(({ id }) => id),
    instructions: () => standing().map(({ alert }) => alert.parts[0].texts[0].instruction),
  };
}

function orders<T>(items: T[]): T[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item) =>
    orders(items.filter((each) => each !== item)).map((rest) => [item, ...rest]),
  );
}

const a = message('a', 0);
const b = message('b', 1, ['a']);
const c = message('c', 2, ['b']);
const end = cancel('end', 3, ['c']);

const CHAINS = [
  ['a chain of updates', [a, b, c, message('d', 3, ['c'])], ['d']],
  ['a chain that ends in a cancel', [a, b, c, end], []],
  ['updates that all name the first', [a, b, message('d', 2, ['a'])], ['d']],
  ['a cancel that names only the first', [a, b, cancel('end', 2, ['a'])], []],
  ['a chain within one second', [a, message('b', 0, ['a']), message('c', 0, ['b'])], ['c']],
  ['a cancel in the second of an update', [a, b, cancel('end', 1, ['a'])], []],
  ['a clock that went back', [a, b, message('c', -5, ['b'])], ['c']],
  [
    'an update that joins two alerts',
    [a, message('x', 0), message('both', 1, ['a', 'x'])],
    ['both'],
  ],
  ['a cancel for another region', [a, b, cancel('end', 1, ['a'], { isElsewhere: true })], ['b']],
  [
    'a cancel for other districts',
    [a, { ...b, geocodes: ['1'] }, cancel('end', 1, ['a'], { geocodes: ['2'] })],
    ['b'],
  ],
];

describe.each(CHAINS)('%s, in any order and twice over,', (_name, messages, left) => {
  it.each([null, 'trusted'])('leaves the newest word standing when it comes from %s', (source) => {
    for (const order of orders(messages)) {
      const town = newTown();
      town.receive(source, ...order, ...order);
      expect(town.instructions(), order.map(({ id }) => id).join()).toEqual(left);
      expect(town.waiting()).toEqual([]);
    }
  });

  it('leaves only that one waiting when its source is not trusted', () => {
    for (const order of orders(messages)) {
      const town = newTown();
      town.receive('untrusted', ...order, ...order);
      expect(town.waiting(), order.map(({ id }) => id).join()).toEqual(left);
      expect(town.standing()).toEqual([]);
    }
  });
});

describe('an untrusted source', () => {
  it('ends a released alert only through an operator, in any order', () => {
    for (const order of orders([b, c, end])) {
      const town = newTown();
      town.receive('untrusted', a);
      town.release('a');
      town.receive('untrusted', ...order);
      expect([town.instructions(), town.waiting()]).toEqual([['a'], ['end']]);

      town.release('end');
      expect([town.instructions(), town.waiting()]).toEqual([[], []]);
    }
  });

  it('holds nothing back by bringing a message, or its cancel, first', () => {
    const town = newTown();
    town.receive('untrusted', a, cancel('end', 9, ['a']));
    town.receive('trusted', a);
    expect(town.instructions()).toEqual(['a']);
  });

  it('has nothing released twice, or once it is replaced', () => {
    const town = newTown();
    town.receive('untrusted', a, b);
    expect(['a', 'b', 'b'].map((id) => town.release(id))).toEqual([
      'cap_already_decided',
      'accepted',
      'cap_already_decided',
    ]);
  });
});

describe('a trusted source', () => {
  it.each([null, 'mirror'])('does not end what came from %s, but an operator may', (other) => {
    const town = newTown();
    town.receive(other, a);
    town.receive('trusted', a, cancel('end', 1, ['a']));
    expect([town.instructions(), town.outcomeOf('end')]).toEqual([['a'], 'other-source']);
    town.release('end');
    expect(town.instructions()).toEqual([]);
  });

  it("does not silence another's alert in advance", () => {
    const town = newTown();
    town.receive('mirror', cancel('end', 1, ['a']));
    town.receive('trusted', a);
    expect(town.instructions()).toEqual(['a']);
  });

  it('updates its own alert, though a mirror brought the update first', () => {
    const town = newTown();
    town.receive('trusted', a);
    town.receive('mirror', a, b);
    town.receive('trusted', b);
    expect([town.instructions(), town.waiting()]).toEqual([['b'], []]);
  });

  it('does not bring back what an operator has cancelled', () => {
    const town = newTown();
    town.receive('trusted', a);
    town.act(OPERATOR, 'alert.cancel', { id: town.standing()[0].id });
    town.receive('trusted', b, c);
    expect([town.instructions(), town.waiting()]).toEqual([[], ['c']]);
  });

  it('ends an alert by an update that has already expired', () => {
    const town = newTown();
    town.receive('trusted', a, { ...b, content: { ...b.content, expiresAt: NOW - 1 } });
    expect(town.instructions()).toEqual([]);
  });

  it('keeps the area that an operator gave through the updates that follow', () => {
    const unplaced = ({ content, ...rest }) => ({
      ...rest,
      content: { ...content, parts: [{ ...content.parts[0], area: { shape: [], circles: [] } }] },
      gaps: [{ partId: 'p', areaName: 'Here', refusal: { code: 'cap_area_unplaced' } }],
    });
    const town = newTown();
    town.receive('trusted', unplaced(a));
    expect(town.release('a')).toBe('alert_without_area');

    town.release('a', { areas: [{ partId: 'p', area: CIRCLE }] });
    town.receive('trusted', unplaced(b));
    expect([town.instructions(), town.waiting()]).toEqual([['b'], []]);
    expect(town.standing()[0].alert.parts[0].area).toEqual(CIRCLE);
  });
});

it('lets nobody but the server say what has been received', () => {
  const admin = { ...OPERATOR, role: 'admin' };
  const payload = { message: a, sourceId: 'trusted', accountId: null };
  expect(newTown().act(admin, 'cap.receive', payload)).toBe('forbidden');
});
