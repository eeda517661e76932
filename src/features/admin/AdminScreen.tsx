import { addOutline, cloudOfflineOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { FeedState } from '../../device/device';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import { ErrorNote } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { Screen } from '../../ui/Screen';
import styles from './Admin.module.css';
import type { Request } from './use-request';

interface AdminScreenProps {
  title: string;
  /** What this screen is for, in a sentence. */
  purpose: string;
  /** Where the content comes from: a feed, or a request. */
  source: Pick<FeedState<unknown>, 'status'> | Request<unknown>;
  add?: { label: string; onPress: () => void };
  /** Where the back arrow leads, for a screen that is not in the menu. */
  back?: string;
  layout?: 'column' | 'wide';
  children: ReactNode;
}

/** The frame of an admin's screen, with its loading, offline and error states. */
export function AdminScreen(props: AdminScreenProps): ReactNode {
  const { title, purpose, source, add, back, layout, children } = props;
  const device = useDevice();
  const { isOnline } = useLive(device.status);
  const request = 'reload' in source ? source : null;
  const status = 'status' in source ? source.status : statusOf(source);
  const retry = request?.reload ?? (() => void device.syncNow());
  const isUnreachable = status === 'unavailable' && (!request || !isOnline);

  return (
    <Screen title={title} back={back} layout={layout}>
      <div className={styles.purpose}>
        <Hint>{purpose}</Hint>
        {add && status === 'ready' && (
          <Button icon={addOutline} onClick={add.onPress}>
            {add.label}
          </Button>
        )}
      </div>
      {status === 'loading' && <ListSkeleton />}
      {isUnreachable ? (
        <EmptyState
          icon={cloudOfflineOutline}
          title={t('This needs a connection')}
          text={t('It loads as soon as the server can be reached.')}
        >
          <Button variant="secondary" onClick={retry}>
            {t('Try again')}
          </Button>
        </EmptyState>
      ) : (
        <ErrorNote error={request?.error} onRetry={retry} />
      )}
      {status === 'ready' && children}
    </Screen>
  );
}

function statusOf({ value, error }: Request<unknown>): FeedState<unknown>['status'] {
  if (value !== undefined) return 'ready';
  return error ? 'unavailable' : 'loading';
}
