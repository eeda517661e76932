import type { ReactNode } from 'react';
import type { PushPermission } from '../../device/notifications/push-driver';
import { t } from '../../domain/language/translate';
import { Card, Hint } from '../../ui/Card';

/** Why notifications cannot be switched on here, and the way on. Nothing shows where they can. */
export function Obstacle({ permission }: { permission: PushPermission }): ReactNode {
  const meanwhile = <Hint>{t('Until then, you are warned only while the app is open.')}</Hint>;

  switch (permission) {
    case 'denied':
      return (
        <Card title={t('Notifications are blocked')}>
          <p>
            {t(
              'In a browser, tap the icon beside the address, open the site’s settings, and allow Notifications.',
            )}
          </p>
          <p>{t('In the installed app, open Settings, then Notifications, and allow this app.')}</p>
          {meanwhile}
        </Card>
      );
    case 'needs-home-screen':
      return (
        <Card title={t('Add this app to your Home Screen')}>
          <p>{t('An iPhone or iPad shows notifications only for apps on its Home Screen.')}</p>
          <p>
            {t(
              'Tap Share, then Add to Home Screen. Open the app from there, and come back to this page.',
            )}
          </p>
          {meanwhile}
        </Card>
      );
    case 'unsupported':
      return (
        <Card title={t('This browser cannot show notifications')}>
          <p>
            {t(
              'Open the town’s https address in a recent Chrome, Edge, Firefox or Safari, and not in a private window.',
            )}
          </p>
          {meanwhile}
        </Card>
      );
    default:
      return null;
  }
}
