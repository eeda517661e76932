import { closeOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useDevice, useLive } from '../device/use-device';
import { t } from '../domain/language/translate';
import { useNoticeToast } from '../features/account/use-notice-toast';
import { Button, IconButton } from '../ui/Button';
import styles from './Toasts.module.css';

export function Toasts(): ReactNode {
  const update = useLive(useDevice().update);
  const [isUpdatePutOff, setUpdatePutOff] = useState(false);
  const { notice, dismiss, markRead } = useNoticeToast();

  return (
    <div className={styles.toasts} aria-live="polite">
      {notice && (
        <div className={styles.toast}>
          <Link className={styles.text} href={notice.href} onClick={markRead}>
            <strong>{notice.title}</strong>
            <span>{notice.detail}</span>
          </Link>
          <IconButton icon={closeOutline} label={t('Dismiss')} onClick={dismiss} />
        </div>
      )}
      {update && !isUpdatePutOff && (
        <div className={styles.toast}>
          <p className={styles.text}>
            <strong>{t('A new version is ready')}</strong>
            <span>{t('Your draft is kept.')}</span>
          </p>
          <Button variant="quiet" onClick={update}>
            {t('Update')}
          </Button>
          <IconButton
            icon={closeOutline}
            label={t('Later')}
            onClick={() => setUpdatePutOff(true)}
          />
        </div>
      )}
    </div>
  );
}
