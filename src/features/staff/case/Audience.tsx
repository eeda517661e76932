import { lockClosedOutline, megaphoneOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { Case } from '../../../domain/cases/case';
import { t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import styles from './Audience.module.css';

interface AudienceProps {
  kase: Case;
  isPublic: boolean;
  children: ReactNode;
}

/** Frames words with who reads them, alike while they are written and afterwards. */
export function Audience({ kase, isPublic, children }: AudienceProps): ReactNode {
  const outside =
    kase.visibility === 'public' ? t('Everyone can see this') : t('The reporters can see this');

  return (
    <div className={isPublic ? styles.public : styles.private}>
      <p className={styles.readers}>
        <Icon icon={isPublic ? megaphoneOutline : lockClosedOutline} />
        {isPublic ? outside : t('Only staff can see this')}
      </p>
      {children}
    </div>
  );
}
