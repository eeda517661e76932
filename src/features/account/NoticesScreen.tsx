import { cloudOfflineOutline, notificationsOutline } from 'ionicons/icons';
import { useContext, useEffect, useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { RowList } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { MenuRow } from '../../ui/MenuRow';
import { Screen } from '../../ui/Screen';
import { Badge } from '../../ui/StatusBadge';
import { formatAgo } from '../../ui/wording';
import { useWords, Wordings } from '../sync/wording';
import { useNotices } from './NoticesProvider';
import { SignInLink } from './SignInLink';

const PAGE_SIZE = 30;

/** Opening it reads them all. Those that were new stay marked until the person leaves. */
export function NoticesScreen(): ReactNode {
  const { items, unread, markRead } = useNotices();
  const { ofNotice } = useWords();
  // Until its words have come, a notice could say nothing and lead nowhere.
  const isWorded = useContext(Wordings) !== null;
  const [newIds, setNewIds] = useState<readonly string[]>([]);
  const [count, setCount] = useState(PAGE_SIZE);

  useEffect(() => {
    if (!isWorded || unread.length === 0) return;
    const ids = unread.map(({ id }) => id);
    setNewIds((earlier) => [...earlier, ...ids]);
    markRead(ids);
  }, [isWorded, unread, markRead]);

  return (
    <Screen title={t('Notices')} back="/me">
      {items.length === 0 ? (
        <NoNotices />
      ) : !isWorded ? (
        <ListSkeleton />
      ) : (
        <RowList label={t('Notices')}>
          {items.slice(0, count).map((notice) => {
            const { title, detail, note, href = '/me' } = ofNotice(notice);
            return (
              <MenuRow
                key={notice.id}
                to={href}
                icon={notificationsOutline}
                title={title}
                detail={[detail, note, formatAgo(notice.at)].filter(Boolean).join('\n')}
                badge={newIds.includes(notice.id) && <Badge tone="accent">{t('New')}</Badge>}
              />
            );
          })}
        </RowList>
      )}
      {isWorded && items.length > count && (
        <Button variant="secondary" onClick={() => setCount(count + PAGE_SIZE)}>
          {t('Show older notices')}
        </Button>
      )}
    </Screen>
  );
}

function NoNotices(): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  const { status } = useNotices();
  if (profile && status === 'loading') return <ListSkeleton />;
  if (profile && status === 'unavailable') {
    return (
      <EmptyState
        icon={cloudOfflineOutline}
        title={t('Your notices are not on this device yet')}
        text={t('They will appear once there is a connection.')}
      />
    );
  }
  return (
    <EmptyState
      icon={notificationsOutline}
      title={t('No notices yet')}
      text={t(
        'You get one when something happens to a report of yours, or to work that you help with.',
      )}
    >
      {!profile && <SignInLink>{t('Sign in')}</SignInLink>}
    </EmptyState>
  );
}
