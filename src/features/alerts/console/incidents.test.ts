import { expect, it } from 'vitest';
import {
  east,
  sampleAlert,
  samplePart,
  squareAround,
} from '../../../../tests/support/alert-samples';
import { HOUR_MS } from '../../../domain/actions/clock';
import type { Alert } from '../../../domain/alerts/alert';
import type { AlertMessage } from '../../../domain/alerts/incident';
import { hasGoneOut, type Delivery } from './deliveries';
import { historiesOf, liveOnSameGround, standingOf } from './incidents';
import { describeReaders } from './wording';

const NOW = Date.UTC(2030, 0, 1);

function message(more: Partial<Alert>): AlertMessage {
  const alert = sampleAlert(more, NOW);
  return { id: `${alert.id}.${alert.version}`, type: 'update', senderId: null, alert };
}

it('orders versions by number, and shows a cancelled alert by its last words', () => {
  const versions = [{ version: 11, isCancelled: true, parts: [] }, { version: 10 }, { version: 9 }];
  const [history] = historiesOf(versions.map(message));
  expect(history!.messages.map(({ alert }) => alert.version)).toEqual([9, 10, 11]);
  expect(history!.shown.version).toBe(10);
});

it.each<[Partial<Alert>, string]>([
  [{}, 'live'],
  [{ startsAt: NOW + 1 }, 'scheduled'],
  [{ startsAt: NOW - HOUR_MS, expiresAt: NOW }, 'expired'],
  [{ phase: 'over' }, 'all-clear'],
  [{ isCancelled: true, startsAt: NOW + 1 }, 'cancelled'],
])('takes %o for %s', (more, standing) => {
  expect(standingOf(historiesOf([message(more)])[0]!, NOW)).toBe(standing);
});

it('finds the live dangers on the same ground', () => {
  const far = [samplePart('Leave', { area: squareAround(east(2_000)) })];
  const others = historiesOf(
    [
      { id: 'here' },
      { id: 'far', parts: far },
      { id: 'drill', isExercise: true },
      { id: 'expired', expiresAt: NOW },
    ].map(message),
  );
  expect(liveOnSameGround(sampleAlert(), others, NOW)).toMatchObject([{ id: 'here' }]);
});

it('counts a message as sent once the history has that very message', () => {
  const second = { ...message({ version: 2 }), senderId: 'me' };
  const histories = historiesOf([message({}), second]);
  const update = {
    entry: { state: 'sending' },
    type: 'update',
    incidentId: 'fair',
    seenVersion: 1,
    content: second.alert,
  };
  const isOut = (more: object, authorId = 'me') =>
    hasGoneOut({ ...update, ...more } as Delivery, histories, authorId);

  expect(isOut({})).toBe(true);
  expect(isOut({ type: 'alert' })).toBe(true);
  expect(isOut({ type: 'alert', incidentId: 'other' })).toBe(false);
  expect(isOut({}, 'a colleague')).toBe(false);
  expect(isOut({ seenVersion: 2 })).toBe(false);
  expect(isOut({ content: { ...second.alert, parts: [samplePart('Stay')] } })).toBe(false);
  expect(isOut({ entry: { state: 'refused' } })).toBe(false);
  expect(isOut({ type: 'all-clear', content: undefined, texts: [] })).toBe(false);
  expect(isOut({ type: 'cancel' })).toBe(false);
});

it('names several audiences in a sentence', () => {
  expect(describeReaders(samplePart('Leave', { audiences: ['responders', 'public'] }))).toBe(
    'The public and responders in The north field',
  );
});
