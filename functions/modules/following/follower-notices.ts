import { DAY_MS } from '../../../src/domain/actions/clock';
import { derivedId } from '../../../src/domain/actions/derived-id';
import { reportsOf, type Case } from '../../../src/domain/cases/case';
import { publicView } from '../../../src/domain/cases/views';
import { inboxPublication, NOTICES, type Publication } from '../../../src/domain/feeds/feed-doc';
import {
  FOLLOWED_NEWS,
  newsOf,
  type CaseNews,
  type FollowDetails,
} from '../../../src/domain/following/case-news';
import { keyOf, type Follow } from '../../../src/domain/following/follow';
import { followersOfCase, followersOfPlace } from '../../../src/domain/following/followers';
import type { Records } from '../../../src/domain/records/records';
import type { PublishContext } from '../module';

/** A busy area makes many, and a device holds them all. */
const KEPT_DAYS = 30;

export function isFollowable({ visibility, isImported, mergedInto }: Case): boolean {
  return visibility === 'public' && !isImported && !mergedInto;
}

/** Each person hears of an event once, however many of their follows it falls under. */
export function followerNoticesOf(kase: Case, { records, causes }: PublishContext): Publication[] {
  const hasNews = causes.has(kase.id) || kase.events.some(({ id }) => causes.has(id));
  if (!hasNews || !isFollowable(kase)) return [];

  const view = publicView(kase);
  const { id: caseId, categoryId, address } = view;
  return newsOf(view)
    .filter(({ id }) => causes.has(id))
    .flatMap((news) =>
      [...audienceOf(records, kase, news)].map(([accountId, follows]) => {
        const keys = follows.map(({ target }) => keyOf(target));
        const { id: newsId, step, stepName } = news;
        const details: FollowDetails = { caseId, categoryId, address, newsId, step, keys };
        if (stepName) details.stepName = stepName;
        return {
          ...inboxPublication(accountId, NOTICES, {
            id: derivedId('notice', FOLLOWED_NEWS, newsId),
            at: news.at,
            subject: FOLLOWED_NEWS,
            details,
            channels: follows.some(({ byEmail }) => byEmail) ? ['app', 'email'] : ['app'],
          }),
          expiresAt: kase.updatedAt + KEPT_DAYS * DAY_MS,
        };
      }),
    );
}

/** Its reporters and a new assignee have notices of their own, and whoever did it knows. */
function audienceOf(records: Records, kase: Case, news: CaseNews): Map<string, Follow[]> {
  const audience = news.isForAreas
    ? followersOfPlace(records, kase.position)
    : new Map<string, Follow[]>();
  if (news.step !== 'opened') {
    for (const [accountId, follows] of followersOfCase(records, kase)) {
      audience.set(accountId, [...follows, ...(audience.get(accountId) ?? [])]);
    }
  }

  const event = kase.events.find(({ id }) => id === news.id);
  const reporterIds = reportsOf(kase).map(({ authorId }) => authorId);
  for (const id of [...reporterIds, event?.authorId, event?.assigneeId]) {
    if (id) audience.delete(id);
  }
  return audience;
}
