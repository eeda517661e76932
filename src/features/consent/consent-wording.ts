import { message, t } from '../../domain/language/translate';
import type { Wording } from '../sync/wording';

const ACTIONS = new Map([
  ['consent.agree', { title: message('Your agreement to the terms'), href: '/me/terms' }],
  ['consent.withdraw', { title: message('Withdrawing your consent'), href: '/me/terms' }],
  ['terms.publish', { title: message('The terms or privacy notice'), href: '/staff/terms' }],
]);

export const CONSENT_WORDING: Wording = {
  notice: () => null,
  action({ kind }) {
    const words = ACTIONS.get(kind);
    return words ? { title: t(words.title), detail: '', href: words.href } : null;
  },
};
