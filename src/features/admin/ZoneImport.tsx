import { mapOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { Card, Hint } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import styles from './Admin.module.css';

const IMPORT_COMMAND = 'hereabouts import zones districts.geojson';

export function NoZones(): ReactNode {
  return (
    <EmptyState
      icon={mapOutline}
      title={t('This town has no zones yet')}
      text={t(
        'Without them every case waits in the admin’s queue. On the server, import them from GeoJSON, KML or a zipped Shapefile:',
      )}
    >
      <code className={styles.command}>{IMPORT_COMMAND}</code>
    </EmptyState>
  );
}

export function MoreZones(): ReactNode {
  return (
    <Card title={t('Add or redraw zones')}>
      <p>{t('On the server, import them from GeoJSON, KML or a zipped Shapefile:')}</p>
      <code className={styles.command}>{IMPORT_COMMAND}</code>
      <Hint>{t('An imported zone replaces the one of the same name.')}</Hint>
    </Card>
  );
}
