import { createOutline, refreshOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import type { Source, SourceCheck } from '../../../domain/alerts/incoming/sources';
import { t } from '../../../domain/language/translate';
import { describeRefusal } from '../../../domain/refusals/refusal';
import { Button, ButtonRow } from '../../../ui/Button';
import { Card, Hint } from '../../../ui/Card';
import { ErrorNote } from '../../../ui/ErrorNote';
import { Badge } from '../../../ui/StatusBadge';
import { useAttempt } from '../../../ui/use-attempt';
import { formatDateTime } from '../../../ui/wording';
import styles from './sources.module.css';

interface SourceCardProps {
  source: Source;
  lastCheck: SourceCheck | null;
  onEdit: () => void;
  onChecked: () => void;
}

export function SourceCard({ source, lastCheck, onEdit, onChecked }: SourceCardProps): ReactNode {
  const { api } = useDevice();
  const attempt = useAttempt();
  const check = (): Promise<void> =>
    api.send('POST', `/api/cap/sources/${source.id}/check`).then(onChecked);

  return (
    <Card title={source.name}>
      <p className={styles.address}>{source.url}</p>
      <div>
        <Badge tone={source.isTrusted ? 'accent' : 'neutral'}>
          {source.isTrusted ? t('Trusted: published at once') : t('Waits for an operator')}
        </Badge>
      </div>
      {lastCheck ? <LastCheck {...lastCheck} /> : <Hint>{t('Not checked yet.')}</Hint>}
      <ErrorNote error={attempt.error} />
      <ButtonRow>
        <Button
          variant="secondary"
          icon={refreshOutline}
          isBusy={attempt.isBusy}
          onClick={() => void attempt.run(check)}
        >
          {t('Check now')}
        </Button>
        <Button variant="secondary" icon={createOutline} onClick={onEdit}>
          {t('Edit')}
        </Button>
      </ButtonRow>
    </Card>
  );
}

function LastCheck({ checkedAt, refusal, entryCount, problems }: SourceCheck): ReactNode {
  const time = formatDateTime(checkedAt);
  if (refusal) {
    return (
      <>
        <Hint>{t('The check of {time} failed.', { time })}</Hint>
        <ErrorNote error={describeRefusal(refusal)} />
      </>
    );
  }

  return (
    <>
      <Hint>
        {t('Checked {time}: {count, plural, =0 {no entries} one {# entry} other {# entries}}.', {
          time,
          count: entryCount,
        })}
      </Hint>
      {problems.length > 0 && (
        <ErrorNote error={t('Not every entry could be read:')}>
          <ul className={styles.reasons}>
            {problems.map((problem, at) => (
              <li key={at}>
                <strong>{problem.title}</strong> {describeRefusal(problem.refusal)}
              </li>
            ))}
          </ul>
        </ErrorNote>
      )}
    </>
  );
}
