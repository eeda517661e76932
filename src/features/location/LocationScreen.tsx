import { mapOutline } from 'ionicons/icons';
import { lazy, Suspense, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { isBatteryLow, LOW_BATTERY_LEVEL, type Battery } from '../../domain/triggers/location-plan';
import { ButtonLink } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { Screen } from '../../ui/Screen';
import { LocationUses } from './LocationUses';
import { PermissionCard } from './PermissionCard';

const AlwaysAllowedCard =
  import.meta.env.MODE === 'native' ? lazy(() => import('./AlwaysAllowedCard')) : () => null;

export function LocationScreen(): ReactNode {
  const { battery } = useLive(useDevice().location.activity);

  return (
    <Screen title={t('Location')} back="/me">
      <PermissionCard />
      <Suspense>
        <AlwaysAllowedCard />
      </Suspense>
      <LocationUses />
      <Card title={t('Battery')}>
        <p>
          {t(
            'Far from the edge of any area, your phone checks only now and then. It looks more often and more precisely as you come near.',
          )}
        </p>
        <Hint>{describeSaving(battery)}</Hint>
      </Card>
      <Card title={t('Your position stays on this phone')}>
        <p>
          {t(
            'The town sends the same areas to every phone, and yours works out whether you are in one. It keeps your last position, and no trail.',
          )}
        </p>
        <p>{t('A place leaves your phone only when you send it yourself, as in a report.')}</p>
        <Hint>{t('The provider of an online map can tell which places you look at.')}</Hint>
        <ButtonLink variant="secondary" icon={mapOutline} href="/me/map">
          {t('Choose the map')}
        </ButtonLink>
      </Card>
    </Screen>
  );
}

function describeSaving(battery: Battery | null): string {
  const limit = LOW_BATTERY_LEVEL;
  if (!battery) {
    return t('This browser does not tell its battery level, so a low battery changes nothing.');
  }
  if (isBatteryLow(battery)) {
    return t(
      'Battery saving is on, at {level, number, percent}. The GPS runs only in an emergency, or for a screen that you are using.',
      { level: battery.level },
    );
  }
  return t(
    'Under {limit, number, percent} and not charging, the GPS runs only in an emergency, or for a screen that you are using.',
    { limit },
  );
}
