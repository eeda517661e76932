import type { ReactNode } from 'react';
import { useFeed } from '../../device/use-device';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import {
  KEEP_ALL,
  RETENTION,
  setRetention,
  type RetentionState,
} from '../../domain/personal-data/retention';
import { Card, Hint } from '../../ui/Card';
import { formatDateTime } from '../../ui/wording';
import { AdminScreen } from '../admin/AdminScreen';
import { useChanges } from '../admin/use-changes';
import { useRequest } from '../admin/use-request';
import { PeriodsForm } from './PeriodsForm';
import { PersonRequest } from './PersonRequest';
import { Tally } from './Tally';

export function RetentionScreen(): ReactNode {
  const feed = useFeed(TOWN_FEED, RETENTION);
  const changes = useChanges('retention');
  const saved = changes.waiting(setRetention).at(-1)?.periods ?? feed.items[0]?.periods ?? KEEP_ALL;
  const { lastRun, unfinishedCount = 0 } = useRequest<RetentionState>('/api/retention').value ?? {};

  return (
    <AdminScreen
      title={t('Personal data')}
      purpose={t('How long the town keeps what people have sent, and requests to see or erase it.')}
      source={feed}
    >
      <PeriodsForm
        key={JSON.stringify(saved)}
        saved={saved}
        onSave={(periods) => changes.send(setRetention, { periods })}
      />
      {(lastRun || unfinishedCount > 0) && (
        <Card title={t('Last run')}>
          {lastRun && <Hint>{formatDateTime(lastRun.at)}</Hint>}
          {lastRun && <Tally tally={lastRun.tally} nothing={t('Nothing was due.')} />}
          {unfinishedCount > 0 && (
            <p>
              {t(
                '{count, plural, one {# erasure is} other {# erasures are}} still under way. If that lasts, see Parked actions.',
                { count: unfinishedCount },
              )}
            </p>
          )}
        </Card>
      )}
      <PersonRequest />
    </AdminScreen>
  );
}
