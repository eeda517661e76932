/** How the office's notices leave the app: as pushes and as emails. */
import { SYSTEM, MEMBERS } from '../../../../src/domain/accounts/roles';
import { DAY_MS, HOUR_MS } from '../../../../src/domain/actions/clock';
import { summonedCase } from '../../../../src/domain/cases/urgent-cases';
import { NOTICES, type Notice } from '../../../../src/domain/feeds/feed-doc';
import { INBOX_FEED } from '../../../../src/domain/feeds/feed-names';
import { t } from '../../../../src/domain/language/translate';
import {
  chooseEmails,
  deskOf,
  EMAIL_KINDS,
  EMAIL_LABELS,
  type EmailKind,
} from '../../../../src/domain/office/desk';
import { wordOfficeNotice } from '../../../../src/domain/office/notice-words';
import {
  CASE_URGENT,
  OFFICE_SUMMARY,
  REPORT_FOLLOW_UP,
} from '../../../../src/domain/office/notices';
import { handles } from '../../../../src/domain/people/limits';
import { ADMIN_NOMINATED, ROLE_CHANGED } from '../../../../src/domain/people/standing';
import { READY_SUBJECT, type LocalNotification } from '../../../../src/domain/push/push';
import type { Records } from '../../../../src/domain/records/records';
import { CATEGORIES } from '../../../../src/domain/town/category';
import type { Mailer } from '../../mail/mailer';
import type { Notifier } from '../../push/notifier';

const EMAILS = new Map<string, { kind: EmailKind; freshMs: number }>([
  [CASE_URGENT, { kind: 'urgent-cases', freshMs: HOUR_MS }],
  [OFFICE_SUMMARY, { kind: 'daily-summary', freshMs: 12 * HOUR_MS }],
  [REPORT_FOLLOW_UP, { kind: 'follow-up', freshMs: 3 * DAY_MS }],
  [ROLE_CHANGED, { kind: 'role', freshMs: 3 * DAY_MS }],
  [ADMIN_NOMINATED, { kind: 'role', freshMs: 3 * DAY_MS }],
]);

export const urgentCaseNotifier: Notifier<Notice> = {
  feed: INBOX_FEED,
  type: NOTICES,
  notify(notice, { records, ownerId }) {
    if (notice.subject !== CASE_URGENT || !ownerId || !stillCalls(records, notice, ownerId))
      return [];
    const words = wordOfficeNotice(notice, records.list(CATEGORIES));
    if (!words) return [];

    const { title, detail: body, href } = words;
    const tag = `urgent-case-${notice.details.caseId}`;
    const banner: LocalNotification = { tag, title, body, href, loudness: 'alarm' };
    return [
      {
        topic: `notice-${notice.id}`,
        version: 1,
        audience: { accountId: ownerId },
        expiresAt: notice.at + HOUR_MS,
        subject: READY_SUBJECT,
        forms: () => [banner, { ...banner, body: '' }],
        isUrgent: true,
        banner,
      },
    ];
  },
};

export const officeMailer: Mailer<Notice> = {
  type: NOTICES,
  lists: EMAIL_LABELS,
  settingsHref: '/me/reports?emails',

  letterFor(notice, { records, ownerId }) {
    const email = EMAILS.get(notice.subject);
    if (!email || deskOf(records, ownerId).stoppedEmails.includes(email.kind)) return null;
    if (notice.subject === CASE_URGENT && !stillCalls(records, notice, ownerId)) return null;
    const words = wordOfficeNotice(notice, records.list(CATEGORIES));
    if (!words) return null;

    const { title, detail, href } = words;
    // For someone new, this is the invitation.
    const isInvitation = href === '/staff';
    const note = isInvitation
      ? t('Sign in with this email address. You need no password.')
      : words.note;
    return {
      listId: email.kind,
      expiresAt: notice.at + email.freshMs,
      subject: t('{title} ({detail})', { title, detail }),
      heading: title,
      paragraphs: note ? [detail, note] : [detail],
      link: { label: t('Open in the app'), href, signsIn: isInvitation },
    };
  },

  stop(actions, accountId, listId) {
    const kinds = EMAIL_KINDS.filter((kind) => (listId ?? kind) === kind);
    return actions.perform(SYSTEM, chooseEmails, { accountId, kinds, areWanted: false });
  },
};

function stillCalls(records: Records, { details }: Notice, accountId: string): boolean {
  const kase = summonedCase(records, String(details.caseId));
  const member = records.get(MEMBERS, accountId);
  return Boolean(kase && member && handles(records, member, kase));
}
