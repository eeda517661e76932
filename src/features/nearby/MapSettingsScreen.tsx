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
        <TownMap label={t('The town’s own map')} className={styles.preview} ownMapOnly />
        <Hint>
          {town && !town.basemap
            ? t('This town has not added its streets yet, so its own map shows only outlines.')
            : t('It is kept on this device, and shows whenever the online map cannot be reached.')}
        </Hint>
        {settings?.tiles === null ? (
          <p>{t('This town uses its own map everywhere. Nobody learns where you look.')}</p>
        ) : (
          <SwitchField
            label={t('Use it everywhere')}
            hint={t('The provider of the online map then never learns which places you look at.')}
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
