import { useMemo } from 'react';
import type { FeedState } from '../../../device/device';
import { useDevice, useFeed, useLive } from '../../../device/use-device';
import { ALERT_MESSAGES } from '../../../domain/alerts/incident';
import { OPERATIONS_FEED } from '../../../domain/feeds/feed-names';
import { useWorkplace } from '../../staff/workplace/workplace';
import { deliveriesIn, type Delivery } from './deliveries';
import { historiesOf, type History } from './incidents';

export function useIncidents(): FeedState<History> {
  const { items, status } = useFeed(OPERATIONS_FEED, ALERT_MESSAGES);
  return { items: useMemo(() => historiesOf(items), [items]), status };
}

export function useDeliveries(): Delivery[] {
  const entries = useLive(useDevice().outbox.entries);
  const { id } = useWorkplace().profile;
  return useMemo(() => deliveriesIn(entries, id), [entries, id]);
}
