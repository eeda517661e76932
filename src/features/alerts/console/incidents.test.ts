import { expect, it } from 'vitest';
import { sampleAlert } from '../../../../tests/support/alert-samples';
import { HOUR_MS } from '../../../domain/actions/clock';
import type { Alert } from '../../../domain/alerts/alert';
import type { AlertMessage } from '../../../domain/alerts/incident';
import { historiesOf, standingOf } from './incidents';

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
