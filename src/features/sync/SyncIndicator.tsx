import {
  alertCircleOutline,
  cloudOfflineOutline,
  cloudUploadOutline,
  logInOutline,
} from 'ionicons/icons';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import type { Session, SyncStatus } from '../../device/device';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Icon } from '../../ui/Icon';
import { needsAttention } from './outbox-state';
import styles from './SyncIndicator.module.css';

const OutboxSheet = lazy(async () => ({ default: (await import('./OutboxSheet')).OutboxSheet }));

/** The one thing most worth knowing about sending, or nothing. Every `Screen` shows it already. */
export function SyncIndicator(): ReactNode {
  const device = useDevice();
  const hasTrouble = useLive(device.outbox.entries).some(needsAttention);
  const summary = summarise(useLive(device.status), useLive(device.accounts.session), hasTrouble);
  const [isOpen, setOpen] = useState(false);

  return (
    <>
      <span role="status" className={styles.place}>
        {summary && (
          <button
            type="button"
            className={styles.indicator}
            aria-haspopup="dialog"
            onClick={() => setOpen(true)}
          >
            <span data-warning={summary.isWarning}>
              <Icon icon={summary.icon} />
              {summary.text}
            </span>
          </button>
        )}
      </span>
      <Suspense>{isOpen && <OutboxSheet onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}

function summarise(
  { isOnline, waitingCount: count, needsSignIn, storage }: SyncStatus,
  { isExpired }: Session,
  hasTrouble: boolean,
): { icon: string; text: string; isWarning: boolean } | null {
  const warning = { icon: alertCircleOutline, isWarning: true };
  const signIn = { icon: logInOutline, isWarning: true };
  const offline = { icon: cloudOfflineOutline, isWarning: false };

  if (storage === 'full') return { ...warning, text: t('Storage full') };
  if (hasTrouble) return { ...warning, text: t('Needs attention') };
  if (storage === 'nearly-full') return { ...warning, text: t('Storage nearly full') };
  if (!isOnline && count > 0)
    return { ...offline, text: t('Offline · {count} waiting', { count }) };
  if (!isOnline) return { ...offline, text: t('Offline') };
  if (needsSignIn && count > 0) return { ...signIn, text: t('Sign in to send') };
  if (isExpired) return { ...signIn, text: t('Sign-in expired') };
  if (count === 0) return null;
  return { icon: cloudUploadOutline, isWarning: false, text: t('{count} waiting', { count }) };
}
