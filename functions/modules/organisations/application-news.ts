/** Who hears of an application, in the app and by email. Neither holds a word that anyone wrote. */
import { MEMBERS } from '../../../src/domain/accounts/roles';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { derivedId } from '../../../src/domain/actions/derived-id';
import {
  inboxPublication,
  NOTICES,
  type Notice,
  type Publication,
} from '../../../src/domain/feeds/feed-doc';
import { t } from '../../../src/domain/language/translate';
import { deskOf, type EmailKind } from '../../../src/domain/office/desk';
import { APPLICATIONS, type Application } from '../../../src/domain/organisations/application';
import {
  APPLICATION_NOTICES,
  wordApplicationNotice,
} from '../../../src/domain/organisations/application-notices';
import type { Mailer } from '../mail/mailer';
import type { Publisher } from '../module';
import { officeMailer } from '../reports/office/office-channels';

const KEPT_MS = 180 * DAY_MS;
const WORTH_SENDING_MS = 7 * DAY_MS;
const LIST: EmailKind = 'role';

export const applicationPublisher: Publisher<Application> = {
  type: APPLICATIONS,
  publish({ id, applicantId, state, sentAt, settledAt = sentAt }, { records }) {
    if (state === 'withdrawn') return [];

    const subject = APPLICATION_NOTICES[state];
    const notice = {
      id: derivedId('notice', subject, id),
      at: settledAt,
      subject,
      details: { applicationId: id },
    };
    const tell = (accountId: string): Publication => ({
      ...inboxPublication(accountId, NOTICES, notice),
      expiresAt: settledAt + KEPT_MS,
    });
    if (state !== 'waiting') return [tell(applicantId)];
    return records.list(MEMBERS).flatMap(({ id, role }) => (role === 'admin' ? tell(id) : []));
  },
};

/** Its emails belong to the office's list of changes of role, and are stopped with that. */
export const applicationMailer: Mailer<Notice> = {
  ...officeMailer,
  lists: {},

  letterFor(notice, { records, ownerId }) {
    const words = wordApplicationNotice(notice);
    if (!words || deskOf(records, ownerId).stoppedEmails.includes(LIST)) return null;

    const { state } = records.get(APPLICATIONS, String(notice.details.applicationId)) ?? {};
    if (notice.subject === APPLICATION_NOTICES.waiting && state !== 'waiting') return null;
    return {
      listId: LIST,
      expiresAt: notice.at + WORTH_SENDING_MS,
      subject: words.title,
      heading: words.title,
      paragraphs: [words.detail],
      link: { label: t('Open in the app'), href: words.href },
    };
  },
};
