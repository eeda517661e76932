import { checkmarkCircleOutline, closeCircleOutline, createOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import { cancelAlert } from '../../../domain/alerts/alert-actions';
import { t } from '../../../domain/language/translate';
import { Button, ButtonLink, ButtonRow } from '../../../ui/Button';
import styles from './console.module.css';
import { DecisionSheet } from './DecisionSheet';
import type { Delivery } from './deliveries';
import { headlineOf, standingOf, type History } from './incidents';
import { Readers } from './Readers';

interface IncidentActionsProps {
  history: History;
  deliveries: readonly Delivery[];
  now: number;
}

/** One message at a time, except that an alert can always be cancelled. */
export function IncidentActions({ history, deliveries, now }: IncidentActionsProps): ReactNode {
  const { outbox } = useDevice();
  const [isCancelling, setCancelling] = useState(false);
  const { id, shown } = history;
  const waiting = deliveries.filter(({ entry }) => entry.state !== 'refused');
  const isLive = standingOf(history, now) === 'live';

  return (
    <div className={styles.actions}>
      <ButtonRow>
        {waiting.length === 0 && (
          <ButtonLink href={`/staff/alerts/${id}/update`} icon={createOutline}>
            {t('Update')}
          </ButtonLink>
        )}
        {waiting.length === 0 && isLive && (
          <ButtonLink
            href={`/staff/alerts/${id}/all-clear`}
            variant="secondary"
            icon={checkmarkCircleOutline}
            replace
          >
            {t('All-clear')}
          </ButtonLink>
        )}
        <Button
          variant="secondary"
          icon={closeCircleOutline}
          disabled={waiting.some(({ type }) => type === 'cancel')}
          onClick={() => setCancelling(true)}
        >
          {t('Cancel alert')}
        </Button>
      </ButtonRow>
      {isCancelling && (
        <DecisionSheet
          title={t('Cancel this alert?')}
          confirm={t('Cancel the alert')}
          dismiss={t('Keep the alert')}
          isExercise={shown.isExercise}
          onConfirm={() => outbox.send(cancelAlert, { id }).then(() => setCancelling(false))}
          onClose={() => setCancelling(false)}
        >
          <p>
            {t('“{headline}” will disappear from every phone. This cannot be undone.', {
              headline: headlineOf(shown),
            })}
          </p>
          <Readers parts={shown.parts} />
          {isLive && (
            <p>{t('To tell people that the danger is over, send an all-clear instead.')}</p>
          )}
        </DecisionSheet>
      )}
    </div>
  );
}
