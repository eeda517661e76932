import { downloadOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { saveBlob } from '../../device/browser/save-file';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import {
  STATE_LABELS,
  type ApplicationView,
  type EncodedDocument,
} from '../../domain/organisations/application';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { Badge } from '../../ui/StatusBadge';
import { useAttempt } from '../../ui/use-attempt';
import { formatDateTime } from '../../ui/wording';
import { KIND_LABELS } from './organisation-wording';
import styles from './organisations.module.css';

const TONES = {
  waiting: 'neutral',
  verified: 'accent',
  declined: 'warning',
  withdrawn: 'neutral',
} as const;

export function StateBadge({ state }: Pick<ApplicationView, 'state'>): ReactNode {
  return <Badge tone={TONES[state]}>{t(STATE_LABELS[state])}</Badge>;
}

export function describeApplication({ kind, sentAt }: ApplicationView): string {
  return t('{kind} · sent {time}', { kind: t(KIND_LABELS[kind]), time: formatDateTime(sentAt) });
}

/** What its applicant and the admins both see. */
export function ApplicationFacts({ application }: { application: ApplicationView }): ReactNode {
  const { id, state, purpose, reason, document } = application;
  const { api } = useDevice();
  const { run, isBusy, error } = useAttempt();

  async function download(): Promise<void> {
    const path = `/api/applications/${id}/document?format=json`;
    const { name, type, base64 } = await api.get<EncodedDocument>(path);
    const bytes = Uint8Array.from(atob(base64), (each) => each.charCodeAt(0));
    await saveBlob(name, new Blob([bytes], { type }));
  }

  return (
    <>
      <div className={styles.standing}>
        <StateBadge state={state} />
        <Hint>{describeApplication(application)}</Hint>
      </div>
      <p className={styles.written}>{purpose}</p>
      {reason && (
        <Note>
          <strong>{t('Why it was declined')}</strong>
          <p className={styles.written}>{reason}</p>
        </Note>
      )}
      {document && (
        <Button
          variant="secondary"
          icon={downloadOutline}
          isBusy={isBusy}
          onClick={() => void run(download)}
        >
          {document.type === 'application/pdf' ? t('Download the PDF') : t('Download the photo')}
        </Button>
      )}
      <ErrorNote error={error} />
    </>
  );
}
