import { useMemo } from 'react';
import type { FeedState } from '../../../device/device';
import { useDevice, useFeed, useLive } from '../../../device/use-device';
import { entryId } from '../../../domain/actions/derived-id';
import { ALERT_MESSAGES } from '../../../domain/alerts/incident';
import { RECEIPTS } from '../../../domain/feeds/feed-doc';
import { INBOX_FEED, OPERATIONS_FEED } from '../../../domain/feeds/feed-names';
import { useWorkplace } from '../../staff/workplace/workplace';
import { deliveriesIn, hasGoneOut, type Delivery } from './deliveries';
import { historiesOf, type History } from './incidents';

export function useIncidents(): FeedState<History> {
  const { items, status } = useFeed(OPERATIONS_FEED, ALERT_MESSAGES);
  return { items: useMemo(() => historiesOf(items), [items]), status };
}

/** Whether this person opened the incident. Its receipt can arrive before its history does. */
export function useIsAccepted(incidentId: string): boolean {
  const { items } = useFeed(INBOX_FEED, RECEIPTS);
  const { id } = useWorkplace().profile;
  return useMemo(
    () =>
      items.some(
        ({ actionId, outcome }) => outcome === 'accepted' && entryId(id, actionId) === incidentId,
      ),
    [items, id, incidentId],
  );
}

/** Those that are not known to have gone out. */
export function useDeliveries(): Delivery[] {
  const entries = useLive(useDevice().outbox.entries);
  const { id } = useWorkplace().profile;
  const { items } = useIncidents();
  return useMemo(
    () => deliveriesIn(entries, id).filter((each) => !hasGoneOut(each, items, id)),
    [entries, id, items],
  );
}
