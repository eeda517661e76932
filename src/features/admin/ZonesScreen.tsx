import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { removeZones } from '../../domain/town/town-actions';
import type { Zone } from '../../domain/zones/zone';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import styles from './Admin.module.css';
import { AdminScreen } from './AdminScreen';
import { RefusedChanges, type Editing } from './Changes';
import { nameIn } from './route-wording';
import { useSetup } from './use-setup';
import { MoreZones, NoZones } from './ZoneImport';
import { ZoneList } from './ZoneList';
import { ZoneMap } from './ZoneMap';

interface Removal {
  zoneIds: string[];
}

export function ZonesScreen(): ReactNode {
  const setup = useSetup();
  const [chosenId, setChosenId] = useState<string | null>(null);
  const [removing, setRemoving] = useState<Editing<Removal> | null>(null);
  const chosen = setup.zones.find(({ id }) => id === chosenId);

  const askToRemove = (zones: readonly Zone[]): void =>
    setRemoving({ payload: { zoneIds: zones.map(({ id }) => id) } });
  const describe = ({ zoneIds }: Removal): string =>
    t('{count, plural, =1 {Remove {zone}} other {Remove # zones}}', {
      count: zoneIds.length,
      zone: nameIn(setup.zones, zoneIds[0] ?? null),
    });

  return (
    <AdminScreen
      title={t('Zones')}
      purpose={t('The areas by which new cases are routed.')}
      source={setup}
      layout="wide"
    >
      <RefusedChanges changes={setup.refused(removeZones)} nameOf={describe} onMend={setRemoving} />
      {setup.zones.length === 0 ? (
        <NoZones />
      ) : (
        <>
          <div className={styles.zones}>
            <div>
              <ZoneMap zone={chosen} />
              {chosen ? (
                <Button variant="secondary" onClick={() => askToRemove([chosen])}>
                  {describe({ zoneIds: [chosen.id] })}
                </Button>
              ) : (
                <Hint>{t('Choose a zone to see its outline.')}</Hint>
              )}
            </div>
            <ZoneList
              setup={setup}
              chosen={chosen}
              onChoose={({ id }) => setChosenId(id)}
              onRemove={askToRemove}
            />
          </div>
          <MoreZones />
        </>
      )}
      {removing && (
        <ConfirmSheet
          title={describe(removing.payload)}
          confirm={t('Remove')}
          onConfirm={() => setup.send(removeZones, removing.payload, removing.mends)}
          onClose={() => setRemoving(null)}
        >
          <p>
            {t(
              'A zone’s routes go with it, and only an import brings it back. Open cases stay with their organisation. New cases in no other zone wait in the admin’s queue.',
            )}
          </p>
        </ConfirmSheet>
      )}
    </AdminScreen>
  );
}
