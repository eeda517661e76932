import { DAY_MS } from '../../../src/domain/actions/clock';
import { derivedId } from '../../../src/domain/actions/derived-id';
import { CASES, reportsOf, type Case, type CaseEvent } from '../../../src/domain/cases/case';
import { setting, workflowOf } from '../../../src/domain/cases/timeline';
import { givenName, JOB_ASSIGNED, REPORT_CHANGED } from '../../../src/domain/cases/view-types';
import { isPublicEvent, publicEvent } from '../../../src/domain/cases/views';
import {
  inboxPublication,
  NOTICES,
  type Notice,
  type Publication,
} from '../../../src/domain/feeds/feed-doc';
import type { Records } from '../../../src/domain/records/records';
import type { PublishContext } from '../module';

const KEPT_DAYS = 180;

/** Each person hears of an event once, however many reports they have, and never of their own. */
export function noticesOf(kase: Case, { records, causes }: PublishContext): Publication[] {
  return kase.events
    .filter(({ id }) => causes.has(id))
    .flatMap((event) => [...toReporters(kase, event, records), ...toAssignee(kase, event)]);
}

function toReporters(kase: Case, event: CaseEvent, records: Records): Publication[] {
  const isPublic = isPublicEvent(event);
  const shown = isPublic
    ? publicEvent(event)
    : { ...setting(workflowOf(records, kase), kase.status), note: '' };
  const stepName = givenName(shown);
  const news = { status: shown.status ?? null, note: shown.note, ...(stepName && { stepName }) };

  // A merge is news only to those whose report now shows another status.
  const merged = event.type === 'merged' ? records.get(CASES, event.caseId ?? '') : undefined;
  const told = reportsOf(kase).filter(
    ({ via }) => isPublic || (merged && via[0] === merged.id && merged.status !== kase.status),
  );

  const byAuthor = new Map(told.map((report) => [report.authorId, report]));
  byAuthor.delete(event.authorId);
  return [...byAuthor].map(([accountId, report]) =>
    notice(accountId, kase, event, REPORT_CHANGED, { reportId: report.id, ...news }),
  );
}

function toAssignee(kase: Case, event: CaseEvent): Publication[] {
  const { assigneeId, authorId } = event;
  if (!assigneeId || assigneeId === authorId) return [];
  return [notice(assigneeId, kase, event, JOB_ASSIGNED, { caseId: kase.id })];
}

function notice(
  accountId: string,
  { categoryId, address, updatedAt }: Case,
  event: CaseEvent,
  subject: string,
  details: Notice['details'],
): Publication {
  return {
    ...inboxPublication(accountId, NOTICES, {
      id: derivedId('notice', subject, event.id),
      at: event.at,
      subject,
      details: { ...details, categoryId, address },
    }),
    expiresAt: updatedAt + KEPT_DAYS * DAY_MS,
  };
}
