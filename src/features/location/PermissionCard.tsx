import { locateOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { useAttempt } from '../../ui/use-attempt';

/** Whether the app may use location, and how to change that. */
export function PermissionCard(): ReactNode {
  const { location } = useDevice();
  const permission = useLive(location.permission);
  const isSimulated = useLive(location.simulated) !== null;
  const attempt = useAttempt();

  if (isSimulated) {
    return (
      <Card title={t('Your position is simulated')}>
        <Hint>{t('The demo has placed you in its town, and the GPS stays off.')}</Hint>
      </Card>
    );
  }
  if (permission === 'granted') {
    return (
      <Card title={t('Location is allowed')}>
        <Hint>{t('You can take that back in the settings of your browser or your phone.')}</Hint>
      </Card>
    );
  }

  const isBlocked = permission === 'denied';
  return (
    <Card title={isBlocked ? t('Location is blocked') : t('Location is not allowed yet')}>
      <p>{t('Without it, your phone cannot tell whether a warning is meant for where you are.')}</p>
      {isBlocked && (
        <>
          <p>
            {t(
              'In a browser, tap the icon beside the address, open the site’s settings, and allow Location.',
            )}
          </p>
          <p>{t('In the installed app, open Settings, find this app, and allow Location.')}</p>
        </>
      )}
      <ErrorNote error={attempt.error} />
      <Button
        variant={isBlocked ? 'secondary' : 'primary'}
        icon={locateOutline}
        isBusy={attempt.isBusy}
        onClick={() => void attempt.run(location.askPermission)}
      >
        {isBlocked ? t('Check again') : t('Allow location')}
      </Button>
    </Card>
  );
}
