import { CASES, type Case } from '../../../src/domain/cases/case';
import { inboxPublication } from '../../../src/domain/feeds/feed-doc';
import { FOLLOWING, type Following } from '../../../src/domain/following/follow';
import {
  startFollowing,
  stopFollowEmails,
  stopFollowing,
} from '../../../src/domain/following/follow-actions';
import { FOLLOWING_HOLDINGS } from '../../../src/domain/following/holdings';
import type { Publisher, ServerModule } from '../module';
import { addAtomRoutes } from './atom-routes';
import { followMailer } from './follow-mailer';
import { followerNoticesOf } from './follower-notices';

const followingPublisher: Publisher<Following> = {
  type: FOLLOWING,
  publish: (following) => [inboxPublication(following.id, FOLLOWING, following)],
};

export const followingModule: ServerModule = {
  kinds: [startFollowing, stopFollowing, stopFollowEmails],
  publishers: [followingPublisher],
  mailers: [followMailer],
  holdings: FOLLOWING_HOLDINGS,
  addRoutes: addAtomRoutes,
};

/** A type of record has one publisher, so followers' notices are added to that of cases. */
export function tellingFollowers(module: ServerModule): ServerModule {
  const telling = (publisher: Publisher): Publisher<Case> => ({
    ...publisher,
    type: CASES,
    publish: (kase, context) => [
      ...publisher.publish(kase, context),
      ...followerNoticesOf(kase, context),
    ],
  });
  return {
    ...module,
    publishers: module.publishers.map((each) => (each.type === CASES ? telling(each) : each)),
  };
}
