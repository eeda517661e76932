import { OPERATOR_ROLES } from '../../../../src/domain/accounts/roles';
import { DAY_MS } from '../../../../src/domain/actions/clock';
import { isSevere } from '../../../../src/domain/alerts/alert';
import {
  INCOMING,
  isEnding,
  isWaiting,
  type Incoming,
} from '../../../../src/domain/alerts/incoming/incoming';
import { WAITING_SUBJECT } from '../../../../src/domain/alerts/incoming/waiting-push';
import { OPERATIONS_FEED } from '../../../../src/domain/feeds/feed-names';
import { t } from '../../../../src/domain/language/translate';
import type { LocalNotification } from '../../../../src/domain/push/push';
import type { Notifier } from '../../push/notifier';

/** Calls the operators, who may not be at their desks, to what should not wait until they are. */
export const waitingNotifier: Notifier<Incoming> = {
  feed: OPERATIONS_FEED,
  type: INCOMING,
  notify(incoming) {
    const { id, title, issuer, content, incidentId, receivedAt } = incoming;
    const isPressing = incidentId !== null || (content !== null && isSevere(content.severity));
    if (!isWaiting(incoming) || !isPressing) return [];

    const banner: LocalNotification = {
      tag: WAITING_SUBJECT,
      title: t('An alert waits for your decision'),
      body: [...`${issuer}: ${title}`].slice(0, 200).join(''),
      href: '/staff/alerts/incoming',
      loudness: 'notice',
    };
    return [
      {
        topic: `incoming-${id}`,
        version: 1,
        audience: { roles: OPERATOR_ROLES },
        expiresAt: content && !isEnding(incoming) ? content.expiresAt : receivedAt + DAY_MS,
        subject: WAITING_SUBJECT,
        forms: () => [banner],
        isUrgent: true,
        banner,
      },
    ];
  },
};
