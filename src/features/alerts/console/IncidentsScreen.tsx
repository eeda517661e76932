import { cloudOfflineOutline, megaphoneOutline, shieldCheckmarkOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import type { Draft } from '../../../domain/alerts/draft';
import { t } from '../../../domain/language/translate';
import { ButtonLink } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { ErrorNote } from '../../../ui/ErrorNote';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { Screen } from '../../../ui/Screen';
import { useIsDesk } from '../../staff/workplace/use-is-desk';
import { useKept } from '../../sync/use-kept';
import { AreasMap } from './AreasMap';
import styles from './console.module.css';
import { ConsoleLinks, WaitingIncoming } from './ConsoleLinks';
import { DeliveryNote } from './DeliveryNote';
import { IncidentList } from './IncidentList';
import { headlineOf, standingOf, type History, type Standing } from './incidents';
import { useDeliveries, useIncidents } from './use-incidents';
import { useServerTime } from './use-server-time';

export function IncidentsScreen(): ReactNode {
  const { items, status } = useIncidents();
  const { isOnline } = useLive(useDevice().status);
  const hasDraft = useKept<Draft>('alert-draft').value !== undefined;
  const now = useServerTime().latest;
  const isDesk = useIsDesk();

  const those = (...standings: Standing[]): History[] =>
    items.filter((each) => standings.includes(standingOf(each, now)));
  const [live, scheduled] = [those('live'), those('scheduled')];
  const isQuiet = live.length + scheduled.length === 0;
  const map = (
    <AreasMap
      label={t('Map of the live and scheduled alerts')}
      className={isDesk ? undefined : styles.map}
      alerts={[
        ...scheduled.map(({ shown }) => ({ content: shown, isFaint: true })),
        ...live.map(({ shown }) => ({ content: shown })),
      ]}
    />
  );

  return (
    <div className={styles.workspace}>
      <Screen
        title={t('Alerts')}
        footer={
          <ButtonLink href="/staff/alerts/new" icon={megaphoneOutline}>
            {hasDraft ? t('New alert: go on with the draft') : t('New alert')}
          </ButtonLink>
        }
      >
        <Deliveries histories={items} />
        {!isOnline && status === 'ready' && (
          <ErrorNote
            error={t('There is no signal. Others may have sent alerts that are not here.')}
          />
        )}
        <WaitingIncoming />
        {isQuiet && <NothingLive status={status} />}
        <IncidentList title={t('Live')} histories={live} now={now} />
        <IncidentList title={t('Scheduled')} histories={scheduled} now={now} />
        {!isDesk && !isQuiet && map}
        <IncidentList
          title={t('Ended')}
          histories={those('all-clear', 'cancelled', 'expired')}
          now={now}
          pageSize={5}
        />
        <ConsoleLinks />
      </Screen>
      {isDesk && map}
    </div>
  );
}

function Deliveries({ histories }: { histories: readonly History[] }): ReactNode {
  return useDeliveries().map((delivery) => {
    const content =
      delivery.content ?? histories.find(({ id }) => id === delivery.incidentId)?.shown;
    const about = content && { headline: headlineOf(content), isExercise: content.isExercise };
    return <DeliveryNote key={delivery.entry.action.id} {...{ delivery, about }} />;
  });
}

function NothingLive({ status }: Pick<ReturnType<typeof useIncidents>, 'status'>): ReactNode {
  if (status === 'loading') return <ListSkeleton rows={2} />;
  return status === 'unavailable' ? (
    <EmptyState
      icon={cloudOfflineOutline}
      title={t('The alerts could not be fetched')}
      text={t('There is no signal. You can write an alert now, and it goes out when there is one.')}
    />
  ) : (
    <EmptyState
      icon={shieldCheckmarkOutline}
      title={t('No alert is live')}
      text={t('An alert reaches everyone in its area within seconds.')}
    />
  );
}
