import { cloudOfflineOutline, paperPlaneOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import type { NotificationStatus } from '../../device/notifications/notifications';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { describeRefusal } from '../../domain/refusals/refusal';
import { Button } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { Screen } from '../../ui/Screen';
import { SwitchField } from '../../ui/SwitchField';
import { useAttempt } from '../../ui/use-attempt';
import { Obstacle } from './Obstacle';

export function NotificationsScreen(): ReactNode {
  const status = useLive(useDevice().notifications.status);

  return (
    <Screen title={t('Notifications')} back="/me">
      {!status && <ListSkeleton />}
      {status && <Obstacle permission={status.permission} />}
      {(status?.state === 'on' || status?.state === 'off') && <SwitchCard status={status} />}
      {status?.state === 'on' && <TestCard />}
      <Card title={t('What the town learns')}>
        <p>
          {t(
            'Only an address at which your push service reaches this device and, while you are signed in, whose device it is. Never where you are.',
          )}
        </p>
        <p>
          {t(
            'Every device gets the same warning, and yours decides how loud to be. A severe one is loud unless your device knew, in the last five minutes, that it is clearly outside the area.',
          )}
        </p>
      </Card>
    </Screen>
  );
}

function SwitchCard({ status }: { status: NotificationStatus }): ReactNode {
  const { notifications } = useDevice();
  const attempt = useAttempt();
  // The switch moves at the tap, and moves back if the system's prompt is dismissed.
  const [wanted, setWanted] = useState(false);
  const isOn = attempt.isBusy ? wanted : status.state === 'on';

  function change(value: boolean): void {
    setWanted(value);
    void attempt.run(value ? notifications.enable : notifications.disable);
  }

  return (
    <Card>
      <SwitchField
        label={t('Notify me on this device')}
        hint={t('Warnings then reach you while the app is closed.')}
        value={isOn}
        onChange={change}
      />
      <div role="status">
        <Progress status={status} />
      </div>
      {status.state === 'off' && <ErrorNote error={attempt.error} />}
    </Card>
  );
}

function Progress({ status }: { status: NotificationStatus }): ReactNode {
  const { state, isSubscribed, setback } = status;
  if (state === 'off') return <p>{t('Off. You are warned only while the app is open.')}</p>;
  if (isSubscribed) return <p>{t('On. The town can reach this device.')}</p>;
  if (!setback) return <p>{t('Connecting to the town…')}</p>;
  if (setback.code !== 'offline') return <ErrorNote error={describeRefusal(setback)} />;
  return (
    <Note icon={cloudOfflineOutline}>
      {t('On. This device will check in with the town as soon as it has a signal.')}
    </Note>
  );
}

function TestCard(): ReactNode {
  const { notifications } = useDevice();
  const attempt = useAttempt();
  const [isSent, setIsSent] = useState(false);

  async function send(): Promise<void> {
    setIsSent(false);
    setIsSent(await attempt.run(notifications.sendTest));
  }

  return (
    <Card title={t('Try it')}>
      <Hint>{t('The test goes to this device alone, the same way as a warning.')}</Hint>
      <Button variant="secondary" icon={paperPlaneOutline} isBusy={attempt.isBusy} onClick={send}>
        {t('Send a test notification')}
      </Button>
      <ErrorNote error={attempt.error} />
      {isSent && (
        <p role="status">
          {t(
            'Sent. If nothing shows within a minute, check Do Not Disturb and your device’s notification settings.',
          )}
        </p>
      )}
    </Card>
  );
}
