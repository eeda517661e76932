import { DAY_MS } from '../../../../src/domain/actions/clock';
import {
  INCOMING,
  isOpen,
  withoutAreas,
  type Incoming,
} from '../../../../src/domain/alerts/incoming/incoming';
import { publication } from '../../../../src/domain/feeds/feed-doc';
import { OPERATIONS_FEED } from '../../../../src/domain/feeds/feed-names';
import type { Publisher } from '../../module';

const KEPT_MS = 7 * DAY_MS;
/** A national feed brings hundreds of these a day. */
const ELSEWHERE_KEPT_MS = DAY_MS;

/** An operator's device gets the outlines only of what they can still release for this town. */
export const incomingPublisher: Publisher<Incoming> = {
  type: INCOMING,
  publish(incoming) {
    const { content, outcome, receivedAt } = incoming;
    const isFromAfar = incoming.isElsewhere && incoming.source !== null;
    const needsAreas = isOpen(incoming) && outcome !== 'elsewhere';
    const shown = content && !needsAreas ? withoutAreas(content) : content;

    const expiresAt =
      isFromAfar && !needsAreas
        ? receivedAt + ELSEWHERE_KEPT_MS
        : Math.max(receivedAt, content?.expiresAt ?? 0) + KEPT_MS;
    return [
      { ...publication(OPERATIONS_FEED, INCOMING, { ...incoming, content: shown }), expiresAt },
    ];
  },
};
