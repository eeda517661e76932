import { SYSTEM } from '../../../src/domain/accounts/roles';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { CASES } from '../../../src/domain/cases/case';
import { publicView } from '../../../src/domain/cases/views';
import { NOTICES, type Notice } from '../../../src/domain/feeds/feed-doc';
import {
  FOLLOWED_NEWS,
  newsOf,
  titleOf,
  type FollowDetails,
} from '../../../src/domain/following/case-news';
import { keyOf } from '../../../src/domain/following/follow';
import {
  EMAIL_LISTS,
  listOf,
  stopFollowEmails,
  type EmailList,
} from '../../../src/domain/following/follow-actions';
import { followsOf } from '../../../src/domain/following/followers';
import { message, t } from '../../../src/domain/language/translate';
import { CATEGORIES } from '../../../src/domain/town/category';
import type { Mailer } from '../mail/mailer';
import { isFollowable } from './follower-notices';

const WORTH_SENDING_MS = 7 * DAY_MS;

const LISTS: Record<EmailList, string> = {
  'followed-areas': message('Areas that you follow'),
  'followed-cases': message('Cases that you follow'),
};

export const followMailer: Mailer<Notice> = {
  type: NOTICES,
  lists: LISTS,
  settingsHref: '/me/following',

  letterFor({ subject, details, channels }, { records, ownerId }) {
    if (subject !== FOLLOWED_NEWS || !channels?.includes('email')) return null;
    const { caseId, newsId, keys } = details as FollowDetails;
    const follow = followsOf(records, ownerId).find(
      ({ target, byEmail }) => byEmail && keys.includes(keyOf(target)),
    );
    const kase = records.get(CASES, caseId);
    if (!follow || !kase || !isFollowable(kase)) return null;

    const view = publicView(kase);
    const news = newsOf(view).find(({ id }) => id === newsId);
    if (!news || (news.step === 'opened' && view.status === 'DISMISSED')) return null;

    const heading = titleOf(
      news.step,
      records.get(CATEGORIES, view.categoryId)?.name,
      news.stepName,
    );
    const place = view.address || view.zoneName;
    // An email cannot be taken down, so it quotes the town's staff and never a report.
    const note = news.step === 'opened' ? '' : news.text;
    return {
      listId: listOf(follow.target),
      expiresAt: kase.updatedAt + WORTH_SENDING_MS,
      subject: place ? t('{heading}, {place}', { heading, place }) : heading,
      heading,
      paragraphs: [place ?? '', note, t('You follow “{name}”.', { name: follow.name })].filter(
        Boolean,
      ),
      link: { label: t('See the case'), href: `/nearby/${view.id}` },
    };
  },

  stop: (actions, accountId, listId) =>
    actions.perform(SYSTEM, stopFollowEmails, {
      accountId,
      listId: EMAIL_LISTS.find((each) => each === listId) ?? null,
    }),
};
