import { message, t } from '../../../domain/language/translate';
import type { Wording } from '../../sync/wording';

const TITLES = new Map([
  ['alert.send', message('An alert')],
  ['alert.update', message('An update to an alert')],
  ['alert.all-clear', message('An all-clear')],
  ['alert.cancel', message('Cancelling an alert')],
  ['instruction.save', message('A standard instruction')],
  ['instruction.remove', message('Removing a standard instruction')],
  ['instructions.restore', message('Restoring the standard instructions')],
  ['authority.save', message('The authority’s details')],
]);

/** Names an operator's messages while they are in the outbox. The console shows them whole. */
export const ALERT_WORDING: Wording = {
  notice: () => null,
  action({ kind }) {
    const title = TITLES.get(kind);
    return title ? { title: t(title), detail: '', href: '/staff/alerts' } : null;
  },
};
