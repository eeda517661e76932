import type { ReactNode } from 'react';
import { serverUrl } from '../../../device/browser/server-url';
import { useFeed } from '../../../device/use-device';
import { ALERTS } from '../../../domain/alerts/alert';
import { messageId, publicView } from '../../../domain/alerts/incident';
import { LIVE_FEED } from '../../../domain/feeds/feed-names';
import { t } from '../../../domain/language/translate';
import styles from './console.module.css';
import type { History } from './incidents';

/** The public's latest version or, once that has left the live feed, their first. */
export function CapLink({ history: { id, messages } }: { history: History }): ReactNode {
  const live = useFeed(LIVE_FEED, ALERTS).items.find((alert) => alert.id === id);
  const first = messages.find(({ alert }) => publicView(alert).parts.length > 0)?.alert;
  const version = (live ?? first)?.version;
  if (!version) return null;

  return (
    <a
      className={styles.document}
      href={serverUrl(`/cap/alerts/${messageId(id, version)}.xml`)}
      target="_blank"
      rel="noreferrer"
    >
      {t('CAP document of version {version, number}', { version })}
    </a>
  );
}
