import { useMemo } from 'react';
import type { FeedState } from '../../../device/device';
import { useDevice, useFeed } from '../../../device/use-device';
import {
  hasExpired,
  INCOMING,
  isEnding,
  isWaiting,
  type Incoming,
} from '../../../domain/alerts/incoming/incoming';
import { OPERATIONS_FEED } from '../../../domain/feeds/feed-names';

export interface IncomingMessages {
  status: FeedState<Incoming>['status'];
  /** What needs an operator. Each list has the newest first. */
  waiting: Incoming[];
  others: Incoming[];
  /** Whether its alert ran out after it arrived. */
  hasLapsed(incoming: Incoming): boolean;
}

export function useIncoming(): IncomingMessages {
  const { items, status } = useFeed(OPERATIONS_FEED, INCOMING);
  const messages = useMemo(() => [...items].sort((a, b) => b.receivedAt - a.receivedAt), [items]);
  const now = useDevice().serverTime().earliest;

  const hasLapsed = (each: Incoming): boolean => !isEnding(each) && hasExpired(each, now);
  const needsOperator = (each: Incoming): boolean => isWaiting(each) && !hasLapsed(each);
  return {
    status,
    waiting: messages.filter(needsOperator),
    others: messages.filter((each) => !needsOperator(each)),
    hasLapsed,
  };
}

/** How many outside messages wait for an operator. */
export function useIncomingCount(): number {
  return useIncoming().waiting.length;
}
