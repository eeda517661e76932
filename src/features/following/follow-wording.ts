import { FOLLOWED_NEWS, titleOf, type FollowDetails } from '../../domain/following/case-news';
import type { Follow } from '../../domain/following/follow';
import { t } from '../../domain/language/translate';
import type { Wording } from '../sync/wording';

export const FOLLOW_WORDING: Wording = {
  notice({ subject, details }, categories) {
    if (subject !== FOLLOWED_NEWS) return null;
    const { caseId, categoryId, address, step, stepName, keys } = details as FollowDetails;
    const isOfCase = keys.some((key) => key.startsWith('case '));
    const why = isOfCase ? t('A case that you follow') : t('In an area that you follow');
    return {
      title: titleOf(step, categories.find(({ id }) => id === categoryId)?.name, stepName),
      detail: [address, why].filter(Boolean).join(' · '),
      href: `/nearby/${caseId}`,
    };
  },

  action({ kind, payload }) {
    const href = '/me/following';
    if (kind === 'follow.stop') return { title: t('Unfollowing'), detail: '', href };
    if (kind !== 'follow.start') return null;
    return { title: t('Following'), detail: (payload as Follow).name, href };
  },
};
