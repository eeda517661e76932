import type { Notice } from '../feeds/feed-doc';
import { t } from '../language/translate';

/** Each has the detail `applicationId`. The first goes to admins, the others to the applicant. */
export const APPLICATION_NOTICES = {
  waiting: 'application.waiting',
  verified: 'application.verified',
  declined: 'application.declined',
};

/** One wording for the app and for emails. */
export function wordApplicationNotice({
  subject,
}: Notice): { title: string; detail: string; href: string } | null {
  switch (subject) {
    case APPLICATION_NOTICES.waiting:
      return {
        title: t('An organisation has applied'),
        detail: t('Read its document, and verify or decline it.'),
        href: '/staff/organisations',
      };
    case APPLICATION_NOTICES.verified:
      return {
        title: t('Your organisation is verified'),
        detail: t('You are its first member, and can work in the staff area.'),
        href: '/me/apply',
      };
    case APPLICATION_NOTICES.declined:
      return {
        title: t('Your organisation’s application was declined'),
        detail: t('Open it to read why. You can apply again.'),
        href: '/me/apply',
      };
    default:
      return null;
  }
}
