import type { ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Card, Hint } from '../../ui/Card';
import { Screen } from '../../ui/Screen';
import { SwitchField } from '../../ui/SwitchField';
import { TownMap } from '../town/TownMap';
import { useOwnMapChoice } from '../town/use-own-map';
import { useTown } from '../town/use-town';
import { AreaChoice } from './AreaChoice';
import styles from './MapSettings.module.css';

export function MapSettingsScreen(): ReactNode {
  const settings = useLive(useDevice().settings);
  const town = useTown();
  const [isOwnMapChosen, chooseOwnMap] = useOwnMapChoice();

  return (
    <Screen title={t('Map and offline areas')} back="/me">
      <Card title={t('The town’s own map')}>
        <TownMap label={t('Preview')} className={styles.preview} ownMapOnly />
        {town && !town.basemap && (
          <Hint>{t('This town has not added its streets yet, so it shows only outlines.')}</Hint>
        )}
        {settings?.tiles === null ? (
          <Hint>
            {t('It is used everywhere, and kept on this device. Nobody learns where you look.')}
          </Hint>
        ) : (
          <SwitchField
            label={t('Use it everywhere')}
            hint={t(
              'It always shows when you have no signal. Used everywhere, it also keeps the online map’s provider from learning which places you look at.',
            )}
            value={isOwnMapChosen}
            onChange={chooseOwnMap}
          />
        )}
      </Card>
      <Card title={t('Areas kept offline')}>
        <AreaChoice />
      </Card>
    </Screen>
  );
}
