import { DAY_MS } from '../../../../src/domain/actions/clock';
import { derivedId } from '../../../../src/domain/actions/derived-id';
import { reportsOf, type Case } from '../../../../src/domain/cases/case';
import { hasAnswered } from '../../../../src/domain/cases/follow-up';
import {
  calledStaff,
  summonedCase,
  SUMMONSES,
  type Summons,
} from '../../../../src/domain/cases/urgent-cases';
import { PUBLIC_CASES } from '../../../../src/domain/cases/view-types';
import {
  inboxPublication,
  NOTICES,
  publication,
  withdrawal,
  type Notice,
  type Publication,
} from '../../../../src/domain/feeds/feed-doc';
import { areaFeed, STAFF_FEED } from '../../../../src/domain/feeds/feed-names';
import {
  SUMMARIES,
  summaryReaders,
  type Summary,
} from '../../../../src/domain/office/daily-summary';
import { DESKS, type Desk } from '../../../../src/domain/office/desk';
import {
  CASE_URGENT,
  OFFICE_SUMMARY,
  REPORT_FOLLOW_UP,
} from '../../../../src/domain/office/notices';
import { REPLY_TEMPLATES } from '../../../../src/domain/office/reply-templates';
import type { Identified, Records, RecordType } from '../../../../src/domain/records/records';
import { DUTIES } from '../../../../src/domain/town/category-actions';
import { ORGANISATIONS } from '../../../../src/domain/town/town';
import type { Publisher } from '../../module';

const KEPT_DAYS = { summons: 1, summary: 7, followUp: 180 };

const summonsPublisher: Publisher<Summons> = {
  type: SUMMONSES,
  publish({ id, round, calledAt: at }, { records }) {
    const kase = summonedCase(records, id);
    if (!kase) return [];
    const details = { caseId: kase.id, categoryId: kase.categoryId, address: kase.address, round };
    const notice = { id: derivedId('summons', id, String(at)), at, subject: CASE_URGENT, details };
    return calledStaff(records, kase, round).map((each) =>
      toInbox(each.id, notice, KEPT_DAYS.summons),
    );
  },
};

const summaryPublisher: Publisher<Summary> = {
  type: SUMMARIES,
  publish({ id, date, at, ...stuck }, { records }) {
    if (Object.values(stuck).every((count) => count === 0)) return [];
    const readers = summaryReaders(records, id);
    const organisation = records.get(ORGANISATIONS, readers[0]?.organisationId ?? id);
    const details = { ...stuck, organisationName: organisation?.name ?? '' };
    const notice = { id: derivedId('summary', id, date), at, subject: OFFICE_SUMMARY, details };
    return readers.map((each) => toInbox(each.id, notice, KEPT_DAYS.summary));
  },
};

const deskPublisher: Publisher<Desk> = {
  type: DESKS,
  publish: (desk) => [inboxPublication(desk.id, DESKS, desk)],
};

function forAllStaff(type: RecordType<Identified>): Publisher {
  return {
    type,
    publish: (record) => [publication(STAFF_FEED, type, record)],
    withdraw: (id) => [withdrawal(STAFF_FEED, type, id)],
  };
}

export const OFFICE_PUBLISHERS: Publisher[] = [
  summonsPublisher,
  summaryPublisher,
  deskPublisher,
  forAllStaff(REPLY_TEMPLATES),
  forAllStaff(DUTIES),
];

export function leftAreasOf({ id, areaId, visibility, formerAreaIds = [] }: Case): Publication[] {
  return formerAreaIds
    .filter((former) => former !== areaId || visibility === 'private')
    .map((former) => withdrawal(areaFeed(former), PUBLIC_CASES, id));
}

export function followUpsOf(kase: Case, records: Records): Publication[] {
  const { categoryId, address } = kase;
  return reportsOf(kase).flatMap((report) => {
    const { id: reportId, authorId, askedAt: at } = report;
    if (at === undefined || hasAnswered(records, kase, report)) return [];
    const details = { reportId, categoryId, address };
    const notice = { id: derivedId('follow-up', reportId), at, subject: REPORT_FOLLOW_UP, details };
    return toInbox(authorId, notice, KEPT_DAYS.followUp);
  });
}

function toInbox(accountId: string, notice: Notice, keptDays: number): Publication {
  return {
    ...inboxPublication(accountId, NOTICES, notice),
    expiresAt: notice.at + keptDays * DAY_MS,
  };
}
