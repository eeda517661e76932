import { t } from '../language/translate';
import type { LocalNotification } from './push';

export function testNotification(): LocalNotification {
  return {
    tag: 'test',
    title: t('Notifications work'),
    body: t('This is the test that you asked for. The town can reach this device.'),
    href: '/me/notifications',
    loudness: 'notice',
  };
}
