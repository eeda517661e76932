import { documentTextOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { isRefused } from '../../device/network/connection';
import { useFeed } from '../../device/use-device';
import { NOTICES } from '../../domain/feeds/feed-doc';
import { INBOX_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import type { ApplicationForAdmin } from '../../domain/organisations/application';
import { Button } from '../../ui/Button';
import { Hint, RowList } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { MenuRow } from '../../ui/MenuRow';
import { useRequest } from '../admin/use-request';
import { describeApplication, StateBadge } from './ApplicationFacts';
import { ReviewSheet } from './ReviewSheet';

/** For admins: those that wait, oldest first, and on request those that were decided. */
export function Applications(): ReactNode {
  const noticeCount = useFeed(INBOX_FEED, NOTICES).items.length;
  const { value, error, reload } = useRequest<ApplicationForAdmin[]>(
    '/api/applications',
    noticeCount,
  );
  const [openId, setOpenId] = useState<string>();
  const [showsAll, setShowsAll] = useState(false);

  const waiting = (value ?? []).filter(({ state }) => state === 'waiting').reverse();
  const decided = (value ?? []).filter(({ state }) => state !== 'waiting');
  const shown = showsAll ? [...waiting, ...decided] : waiting;
  const open = value?.find(({ id }) => id === openId);

  return (
    <>
      <h2>{t('Applications')}</h2>
      {isRefused(error, 'offline') ? (
        <Hint>{t('Applications need a connection.')}</Hint>
      ) : (
        <ErrorNote error={error} onRetry={reload} />
      )}
      {value && waiting.length === 0 && (
        <Hint>{t('None is waiting. An organisation applies under Me, with a document.')}</Hint>
      )}
      {shown.length > 0 && (
        <RowList label={t('Applications')}>
          {shown.map((application) => (
            <MenuRow
              key={application.id}
              icon={documentTextOutline}
              title={application.name}
              detail={describeApplication(application)}
              badge={<StateBadge state={application.state} />}
              to={() => setOpenId(application.id)}
            />
          ))}
        </RowList>
      )}
      {decided.length > 0 && (
        <Button variant="quiet" onClick={() => setShowsAll(!showsAll)}>
          {showsAll
            ? t('Hide the decided ones')
            : t('Show {count, number} decided', { count: decided.length })}
        </Button>
      )}
      {open && (
        <ReviewSheet
          application={open}
          onClose={() => {
            setOpenId(undefined);
            reload();
          }}
        />
      )}
    </>
  );
}
