import { checkmarkDoneOutline, cloudOfflineOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { Sheet } from '../../ui/Sheet';
import { useAttempt } from '../../ui/use-attempt';
import { SignInLink } from '../account/SignInLink';
import { OutboxList } from './OutboxList';

export function OutboxSheet({ onClose }: { onClose: () => void }): ReactNode {
  const device = useDevice();
  const entries = useLive(device.outbox.entries);
  const { isOnline, waitingCount, needsSignIn, storage } = useLive(device.status);
  const { isExpired } = useLive(device.accounts.session);
  const sending = useAttempt();
  const mustSignIn = isExpired || (needsSignIn && waitingCount > 0);

  const footer = mustSignIn ? (
    <SignInLink onClick={onClose}>{t('Sign in')}</SignInLink>
  ) : (
    (waitingCount > 0 || !isOnline) && (
      <Button isBusy={sending.isBusy} onClick={() => void sending.run(() => device.syncNow())}>
        {t('Try now')}
      </Button>
    )
  );

  return (
    <Sheet title={t('Outbox')} onClose={onClose} footer={footer}>
      {!isOnline && (
        <Note icon={cloudOfflineOutline}>
          {t(
            'There is no connection. Carry on: what you do is kept here, and sent when there is one.',
          )}
        </Note>
      )}
      {isExpired && (
        <Note>{t('Your sign-in has expired. Nothing is lost: sign in again to carry on.')}</Note>
      )}
      {storage !== 'ok' && (
        <ErrorNote
          error={
            storage === 'full'
              ? t(
                  'There is no room for more photos. Connect to send what waits, or free some space on this device.',
                )
              : t(
                  'There is little room left for photos. Connect to send what waits, or free some space on this device.',
                )
          }
        />
      )}
      {entries.length === 0 ? (
        <EmptyState icon={checkmarkDoneOutline} title={t('Nothing is waiting to be sent')} />
      ) : (
        <OutboxList entries={entries} onLeave={onClose} />
      )}
      <ErrorNote error={sending.error} />
    </Sheet>
  );
}
