import { checkmarkCircleOutline, copyOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { AlertContent } from '../../../domain/alerts/alert';
import { EVENT_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { ButtonLink } from '../../../ui/Button';
import { Card } from '../../../ui/Card';
import { Note } from '../../../ui/ErrorNote';
import { Screen } from '../../../ui/Screen';
import { formatDateTime } from '../../../ui/wording';
import { useWorkplace } from '../../staff/workplace/workplace';
import { AllClearSheet } from './AllClearSheet';
import { AreasMap } from './AreasMap';
import { CapLink } from './CapLink';
import styles from './console.module.css';
import { ContentView } from './ContentView';
import { DeliveryNote } from './DeliveryNote';
import { IncidentActions } from './IncidentActions';
import { IncidentHistory, senderName } from './IncidentHistory';
import { headlineOf, standingOf, type History } from './incidents';
import { ExerciseBanner, StandingBadge } from './Marks';
import { NoIncident } from './NoIncident';
import { useDeliveries, useIncidents, useIsAccepted } from './use-incidents';
import { useServerTime } from './use-server-time';
import { MESSAGE_LABELS } from './wording';

/** Also shows an alert that is still in the outbox, under the id that it will have. */
export function IncidentScreen({ id, isClearing }: { id: string; isClearing: boolean }): ReactNode {
  const { items, status } = useIncidents();
  const deliveries = useDeliveries().filter(({ incidentId }) => incidentId === id);
  const isAccepted = useIsAccepted(id);
  const now = useServerTime().latest;
  const [, navigate] = useLocation();

  const history = items.find((each) => each.id === id);
  const content: AlertContent | undefined = history?.shown ?? deliveries[0]?.content;
  if (!content) return <NoIncident status={isAccepted ? 'loading' : status} />;

  const standing = history && standingOf(history, now);
  const isWaiting = deliveries.some(({ entry }) => entry.state !== 'refused');
  const goTo = (path: string) => (): void => navigate(path, { replace: true });

  return (
    <Screen
      title={headlineOf(content) || t(EVENT_LABELS[content.event])}
      back="/staff/alerts"
      layout="wide"
      actions={standing && <StandingBadge standing={standing} />}
      toolbar={content.isExercise && <ExerciseBanner />}
      footer={
        history &&
        !history.latest.alert.isCancelled &&
        content.expiresAt > now && <IncidentActions {...{ history, deliveries, now }} />
      }
    >
      {deliveries.map((delivery) => (
        <DeliveryNote
          key={delivery.entry.action.id}
          delivery={delivery}
          onDiscarded={history ? undefined : goTo('/staff/alerts')}
        />
      ))}
      <div role="status" className={styles.outcome}>
        {history && deliveries.length === 0 && <LastSent history={history} />}
      </div>
      <div className={styles.columns}>
        <Card title={history ? t('Latest instructions') : t('Instructions')}>
          <ContentView content={content} now={now} />
        </Card>
        <AreasMap label={t('Map of the areas')} className={styles.map} alerts={[{ content }]} />
        {history && <IncidentHistory history={history} />}
        {history && (
          <div className={styles.group}>
            <ButtonLink href={`/staff/alerts/${id}/copy`} variant="secondary" icon={copyOutline}>
              {t('Use as a template')}
            </ButtonLink>
            <CapLink history={history} />
          </div>
        )}
      </div>
      {history && isClearing && !isWaiting && (
        <AllClearSheet
          history={history}
          refused={deliveries.find(({ type }) => type === 'all-clear')}
          onClose={goTo(`/staff/alerts/${id}`)}
        />
      )}
    </Screen>
  );
}

function LastSent({ history: { latest } }: { history: History }): ReactNode {
  const workplace = useWorkplace();
  return (
    <Note icon={checkmarkCircleOutline}>
      {t('{what} on {when}, by {who}.', {
        what: t(MESSAGE_LABELS[latest.type]),
        when: formatDateTime(latest.alert.sentAt),
        who: senderName(workplace, latest),
      })}
    </Note>
  );
}
