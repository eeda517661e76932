import { cloudOfflineOutline, compassOutline, constructOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice, useLive } from '../device/use-device';
import { t } from '../domain/language/translate';
import { Button, ButtonLink } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Screen } from '../ui/Screen';

export function NotFoundScreen(): ReactNode {
  return (
    <Screen title={t('Page not found')}>
      <EmptyState
        icon={compassOutline}
        title={t('There is nothing here')}
        text={t('The link may be old or mistyped.')}
      >
        <ButtonLink href="/">{t('Go to the start')}</ButtonLink>
      </EmptyState>
    </Screen>
  );
}

/** Offline, the usual cause is a screen whose code had not been fetched yet. */
export function BrokenScreen(): ReactNode {
  const { isOnline } = useLive(useDevice().status);
  return (
    <Screen title={t('Something went wrong')}>
      <EmptyState
        icon={isOnline ? constructOutline : cloudOfflineOutline}
        title={
          isOnline ? t('This screen could not be shown') : t('Connect once to open this screen')
        }
        text={t('Your draft and everything that waits to be sent are safe on this device.')}
      >
        <Button onClick={() => location.reload()}>{t('Reload')}</Button>
      </EmptyState>
    </Screen>
  );
}
