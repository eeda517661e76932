import { locateOutline, lockClosedOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { Button, ButtonLink } from '../../../ui/Button';
import { Card } from '../../../ui/Card';
import { EmptyState } from '../../../ui/EmptyState';

/** Says why, before the system asks. */
export function LocationAsk(props: { onAllow: () => void; onByHand?: () => void }): ReactNode {
  return (
    <EmptyState
      icon={locateOutline}
      title={t('Show the town where it is')}
      text={t(
        'Your location puts the pin on the spot. The town gets it only with the report that you send.',
      )}
    >
      <Button onClick={props.onAllow}>{t('Use my location')}</Button>
      {props.onByHand && (
        <Button variant="quiet" onClick={props.onByHand}>
          {t('Place the pin by hand')}
        </Button>
      )}
    </EmptyState>
  );
}

export function LocationBlocked({ onRetry }: { onRetry: () => void }): ReactNode {
  return (
    <>
      <EmptyState
        icon={lockClosedOutline}
        title={t('Location is blocked')}
        text={t(
          'This kind of problem can be reported only from the spot, so that a crew can find it.',
        )}
      >
        <Button onClick={onRetry}>{t('Try again')}</Button>
        <ButtonLink variant="quiet" href="/report">
          {t('Choose another category')}
        </ButtonLink>
      </EmptyState>
      <Card title={t('How to allow it')}>
        <p>
          {t(
            'In a browser, tap the icon beside the address, open the site’s settings, and allow Location.',
          )}
        </p>
        <p>
          {t(
            'On a phone, also open Settings, then Location, and allow precise location for your browser or this app.',
          )}
        </p>
      </Card>
    </>
  );
}
