import { openOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { Alert } from '../../../domain/alerts/alert';
import { t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import { useAuthority } from '../use-authority';
import styles from './AlertCard.module.css';

/** Who says so. The town's logo never vouches for another's alert. */
export function Issuer({ alert }: { alert: Alert }): ReactNode {
  const town = useAuthority();
  const { name, logo, webUrl } =
    alert.issuer === null ? town : { name: alert.issuer, logo: null, webUrl: null };
  const isUnnamed = alert.issuer === t('An outside authority');

  return (
    <div className={styles.issuer}>
      {logo?.startsWith('data:') && <img src={logo} alt={t('Logo of {name}', { name })} />}
      <div>
        {name && <p>{isUnnamed ? t('From an outside authority') : t('From {name}', { name })}</p>}
        {isWebAddress(webUrl) && (
          <a href={webUrl} target="_blank" rel="noreferrer">
            {webUrl.replace(/^https?:\/\/(www\.)?|\/$/gi, '')}
          </a>
        )}
      </div>
    </div>
  );
}

export function WebLink({ alert: { webUrl } }: { alert: Alert }): ReactNode {
  if (!isWebAddress(webUrl)) return null;
  return (
    <a className={styles.button} href={webUrl} target="_blank" rel="noreferrer">
      <Icon icon={openOutline} />
      {t('More about this alert')}
    </a>
  );
}

function isWebAddress(url: string | null): url is string {
  return url !== null && /^https?:\/\//i.test(url);
}
