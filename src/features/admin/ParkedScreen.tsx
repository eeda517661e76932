import { checkmarkDoneOutline, refreshOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { message, t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import { ErrorNote } from '../../ui/ErrorNote';
import { useAttempt } from '../../ui/use-attempt';
import { formatDateTime } from '../../ui/wording';
import styles from './Admin.module.css';
import { AdminScreen } from './AdminScreen';
import { useRequest } from './use-request';

/** An entry of `GET /api/parked`. */
interface Parked {
  id: string;
  kind: string;
  arrivedAt: number;
  error: string;
  attempts: number;
}

/** By what stands before the dot in an action's kind. */
const SUBJECTS = new Map([
  ['report', message('A report')],
  ['case', message('A change to a case')],
  ['photo', message('A photo')],
  ['member', message('A change of role')],
]);

export function ParkedScreen(): ReactNode {
  const parked = useRequest<Parked[]>('/api/parked');

  return (
    <AdminScreen
      title={t('Parked actions')}
      purpose={t('What the server failed to process waits here, so that it holds up nothing else.')}
      source={parked}
    >
      {parked.value?.length === 0 && (
        <EmptyState
          icon={checkmarkDoneOutline}
          title={t('Nothing is parked')}
          text={t('Nothing that people have sent has got stuck.')}
        />
      )}
      {parked.value?.map((each) => (
        <ParkedCard key={each.id} parked={each} onReplayed={parked.reload} />
      ))}
    </AdminScreen>
  );
}

function ParkedCard({ parked, onReplayed }: { parked: Parked; onReplayed: () => void }): ReactNode {
  const { api } = useDevice();
  const attempt = useAttempt();
  const { id, kind, arrivedAt, error, attempts } = parked;

  async function replay(): Promise<void> {
    await attempt.run(() => api.send('POST', `/api/parked/${encodeURIComponent(id)}/replay`));
    onReplayed();
  }

  return (
    <Card title={t(SUBJECTS.get(kind.split('.')[0] ?? '') ?? message('Another change'))}>
      <Hint>
        {t('Arrived {time}, and {attempts, plural, one {failed once} other {failed # times}}.', {
          time: formatDateTime(arrivedAt),
          attempts,
        })}
      </Hint>
      <details className={styles.fault}>
        <summary>{t('The fault, for whoever runs the server')}</summary>
        <code className={styles.command}>{`${kind}: ${error}`}</code>
      </details>
      <ErrorNote error={attempt.error} />
      <div>
        <Button
          variant="secondary"
          icon={refreshOutline}
          isBusy={attempt.isBusy}
          onClick={() => void replay()}
        >
          {t('Replay')}
        </Button>
      </div>
    </Card>
  );
}
