import { isEnding, type Incoming, type Outcome } from '../../../domain/alerts/incoming/incoming';
import { message, t } from '../../../domain/language/translate';

export const OUTCOME_LABELS: Record<Outcome, string> = {
  untrusted: message('To review'),
  'no-area': message('Needs an area'),
  'partly-published': message('Partly published'),
  restricted: message('Not public'),
  'other-source': message('To review'),
  withdrawn: message('To review'),
  stale: message('May be out of date'),
  ready: message('Ready to release'),
  'no-room': message('To review'),
  published: message('Published'),
  'passed-to-staff': message('Passed to staff'),
  cancelled: message('Ended an alert'),
  test: message('Test or exercise'),
  elsewhere: message('Elsewhere'),
  replaced: message('Replaced'),
  expired: message('Expired'),
  'no-effect': message('No effect'),
  dismissed: message('Dismissed'),
};

export function titleOf({ type, title }: Incoming): string {
  if (type === 'cancel') return title ? t('Cancellation: {title}', { title }) : t('Cancellation');
  if (type === 'update') return title ? t('Update: {title}', { title }) : t('Update');
  return title || t('A message without a text');
}

type ReleaseWording = Record<'button' | 'question' | 'effect' | 'confirm', string>;

export function releaseWording(incoming: Incoming): ReleaseWording {
  if (isEnding(incoming)) {
    return {
      button: t('End the alert'),
      question: t('End this alert?'),
      effect: t('It disappears from every phone.'),
      confirm: t('End it now'),
    };
  }
  if (incoming.nature !== 'public') {
    return {
      button: t('Pass to staff'),
      question: t('Pass this to staff?'),
      effect: t('Responders and supporting staff get it. The public does not.'),
      confirm: t('Send to staff'),
    };
  }
  return {
    button: t('Release'),
    question: t('Warn the public?'),
    effect: t('Everyone in its area is warned. It replaces any earlier version of this alert.'),
    confirm: t('Send it now'),
  };
}
