/** Reports that have no account behind them: imported ones, and those taken for a caller. */
import { CASES, type Case, type Evidence } from '../../../src/domain/cases/case';
import { callerKey } from '../../../src/domain/cases/holdings';
import { IMPORTED_AUTHOR } from '../../../src/domain/imports/old-report';
import type { Caller } from '../../../src/domain/office/caller';
import { recordKey } from '../../../src/domain/records/records';
import { isContactHeading } from '../../formats/reports/contacts';
import type { RecordDoc } from '../../store/record-cache';
import { findDocs, pagesOf } from '../pages';
import { saveErasure } from './erasures';
import type { Keeper } from './inventory';
import { planClearing } from './plan-clearing';

/** A column such as "Officer email" says who dealt with a report, and not whose it is. */
const OF_STAFF = /assign|officer|staff|agent|owner|contractor|department|operator|respons/i;

export interface NamedReport {
  kase: Case;
  report: Evidence;
}

/** `matches` is asked about each name and contact, whole and word by word. */
export async function reportsNaming(
  keeper: Keeper,
  matches: (text: string) => boolean,
): Promise<NamedReport[]> {
  const isAmong = (texts: string[]): boolean =>
    texts.some(
      (text) =>
        matches(text) ||
        text.split(/[\s,;<>()]+/).some((word) => word.includes('@') && matches(word)),
    );
  const callers = await findDocs<Caller>(keeper, 'accounts', callerKey(''), ({ name, contact }) =>
    isAmong([name, contact]),
  );
  const callerKeys = new Set(callers.map(({ _id }) => _id));

  const isNamed = (report: Evidence): boolean =>
    callerKeys.has(callerKey(report.id)) || isAmong(importedContactsOf(report));

  const found: NamedReport[] = [];
  for await (const docs of pagesOf<RecordDoc<Case>>(keeper, 'records', recordKey(CASES, ''))) {
    for (const { data: kase } of docs) {
      if (kase) found.push(...kase.evidence.filter(isNamed).map((report) => ({ kase, report })));
    }
  }
  return found;
}

export async function noteReportErasure(
  keeper: Keeper,
  named: readonly NamedReport[],
): Promise<void> {
  const wanted = named.map(({ kase, report }) => ({
    key: recordKey(CASES, kase.id),
    entryId: report.id,
  }));
  const erasure = await planClearing(keeper, wanted);
  // A report was first decided in the cases that it came through.
  const earlierKeys = named.flatMap(({ report }) => report.via.map((id) => recordKey(CASES, id)));
  await saveErasure(keeper, { ...erasure, keys: [...erasure.keys, ...earlierKeys] });
}

function importedContactsOf({ authorId, replies = [] }: Evidence): string[] {
  if (authorId !== IMPORTED_AUTHOR) return [];
  const values = replies.flatMap(({ text, values }) =>
    isContactHeading(text) && !OF_STAFF.test(text) ? values : [],
  );
  // A first and a last name may each have a column.
  return [...values, ...values.slice(1).map((value, at) => `${values[at]} ${value}`)];
}
