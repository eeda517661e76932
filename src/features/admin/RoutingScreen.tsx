import { gitBranchOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { setRoute } from '../../domain/town/town-actions';
import { Card, Hint } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import styles from './Admin.module.css';
import { AdminScreen } from './AdminScreen';
import { RefusedChanges, type Editing } from './Changes';
import { describePlace } from './route-wording';
import { RouteList } from './RouteList';
import { RouteSheet, type RouteDraft } from './RouteSheet';
import { useSetup } from './use-setup';
import { NoZones } from './ZoneImport';

const NEW_ROUTE: RouteDraft = { zoneId: null, categoryId: null, organisationId: null };

export function RoutingScreen(): ReactNode {
  const setup = useSetup();
  const [editing, setEditing] = useState<Editing<RouteDraft> | null>(null);
  const hasZones = setup.zones.length > 0;

  return (
    <AdminScreen
      title={t('Routing')}
      purpose={t('A new case goes to an organisation by its zone and its category.')}
      source={setup}
      add={{ label: t('Add a route'), onPress: () => setEditing({ payload: NEW_ROUTE }) }}
    >
      <RefusedChanges
        changes={setup.refused(setRoute)}
        nameOf={(place) => describePlace(setup, place)}
        onMend={setEditing}
      />
      {!hasZones && <NoZones />}
      {setup.routes.length > 0 && (
        <RouteList setup={setup} onOpen={(payload) => setEditing({ payload })} />
      )}
      {hasZones && setup.routes.length === 0 && (
        <EmptyState
          icon={gitBranchOutline}
          title={t('No routes yet')}
          text={t('Until there is one, every new case waits in the admin’s queue.')}
        />
      )}
      <Card title={t('Which route wins')}>
        <ol className={styles.steps}>
          <li>{t('The smallest zone around the case that has a route for it decides.')}</li>
          <li>{t('There, a route for the category comes before the route for everything.')}</li>
          <li>{t('Routes for any zone come last.')}</li>
          <li>{t('With no route, or outside every zone, it waits in the admin’s queue.')}</li>
        </ol>
        <Hint>{t('Cases that are already open stay where they are.')}</Hint>
      </Card>
      {editing && <RouteSheet setup={setup} editing={editing} onClose={() => setEditing(null)} />}
    </AdminScreen>
  );
}
