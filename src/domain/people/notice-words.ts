import { ROLE_LABELS, ROLES } from '../accounts/roles';
import type { Notice } from '../feeds/feed-doc';
import { t } from '../language/translate';
import { wordLimits, type LimitNames } from './limit-words';
import { ADMIN_NOMINATED, ROLE_CHANGED } from './standing';

/** One wording for the app and for emails. */
export function wordPeopleNotice({
  subject,
  details,
}: Notice): { title: string; detail: string; href: string } | null {
  if (subject === ADMIN_NOMINATED) {
    return {
      title: t('A new admin waits for your approval'),
      detail: t('Another admin has asked for it.'),
      href: '/staff/people',
    };
  }
  if (subject !== ROLE_CHANGED) return null;

  const role = ROLES.find((each) => each === details.role) ?? 'citizen';
  if (role === 'citizen') {
    return {
      title: t('You are no longer on the staff'),
      detail: t('You can still use the app as a resident.'),
      href: '/me',
    };
  }
  const limits = details.limits as LimitNames | undefined;
  return {
    title: t('You have a new role'),
    detail: [t(ROLE_LABELS[role]), details.organisationName, limits && wordLimits(limits)]
      .filter(Boolean)
      .join(' · '),
    href: '/staff',
  };
}
