/** From the rows of a file to what is sent to the town. The command and the browser share it. */
import * as z from 'zod';
import { isOpen, type Status } from '../cases/status';
import { t } from '../language/translate';
import { instantAt } from '../time/town-time';
import { EARLIER_REFERENCE } from './earlier-reference';
import { catchAllOf, guessCategory, guessStatus, plainName, type NamedCategory } from './guesses';
import { oldReportSchema } from './old-report';
import { referenceKey, type Detail, type FileReport } from './reading';

/** Without an offset, a time is on the town's clocks. */
const stampSchema = z.iso.datetime({ local: true, offset: true }).nullable();

export function instantOf(stamp: string, timeZone: string): number {
  const hasOffset = /(Z|[+-]\d\d:\d\d)$/.test(stamp);
  return hasOffset ? Date.parse(stamp) : instantAt(stamp.slice(0, 10), stamp.slice(11), timeZone);
}

export const preparedReportSchema = oldReportSchema.extend({
  reportedAt: stampSchema,
  changedAt: stampSchema,
});
export type PreparedReport = z.infer<typeof preparedReportSchema>;

export interface ReportChoices {
  /** By the `plainName` of the file's word. What is not here is guessed. */
  categories: ReadonlyMap<string, string>;
  statuses: ReadonlyMap<string, Status>;
  /** A date. What was reported earlier and is still open comes in as closed. */
  closeBefore?: string;
  hasPrivateText?: boolean;
  dropsContacts?: boolean;
}

export interface Term<Value> {
  /** As the file first spells it. */
  word: string;
  count: number;
  /** `undefined` where nothing was chosen and nothing fits. */
  value: Value | undefined;
}

export interface Terms {
  categories: Map<string, Term<string>>;
  statuses: Map<string, Term<Status>>;
}

/** More open cases than this take too much of what a device can keep. */
const MANY_OPEN = 5_000;

/** The file's categories and statuses by their `plainName`, commonest first. */
export function termsOf(
  reports: readonly FileReport[],
  categories: readonly NamedCategory[],
  choices: ReportChoices,
): Terms {
  return {
    categories: termsAmong(
      reports.map(({ category }) => category),
      (word) => choices.categories.get(plainName(word)) ?? guessCategory(word, categories),
    ),
    statuses: termsAmong(
      reports.map(({ status }) => status),
      (word) => choices.statuses.get(plainName(word)) ?? guessStatus(word),
    ),
  };
}

function termsAmong<Value>(
  words: string[],
  valueOf: (word: string) => Value | undefined,
): Map<string, Term<Value>> {
  const terms = new Map<string, Term<Value>>();
  for (const word of words) {
    const key = plainName(word);
    const term = terms.get(key) ?? { word, count: 0, value: valueOf(word) };
    terms.set(key, { ...term, count: term.count + 1 });
  }
  return new Map([...terms].sort(([, a], [, b]) => b.count - a.count));
}

/** A report comes after the one that it repeats. */
export function prepareReports(
  reports: readonly FileReport[],
  categories: readonly NamedCategory[],
  choices: ReportChoices,
): PreparedReport[] {
  const terms = termsOf(reports, categories, choices);
  const byKey = new Map(reports.map((report) => [report.key, report]));

  return originalsFirst(reports, byKey).map((report) => {
    const { key, position, description, address, reportedAt, isPrivate } = report;
    const status = statusOf(report, terms, choices);
    const originalKey = referenceKey(report.duplicateOf);
    return {
      ...{ key, position, description, address, reportedAt, isPrivate, status },
      categoryId: terms.categories.get(plainName(report.category))?.value ?? catchAllOf(categories),
      changedAt: (isOpen(status) ? null : report.closedAt) ?? report.updatedAt,
      isTextPrivate: report.namesSomeone || choices.hasPrivateText === true,
      original: originalKey
        ? { key: originalKey, position: byKey.get(originalKey)?.position }
        : undefined,
      details: [...pastOf(report), ...(choices.dropsContacts ? [] : report.contacts)],
    };
  });
}

export function crowdingWarning(reports: readonly PreparedReport[]): string | undefined {
  const count = reports.filter(({ status, original }) => isOpen(status) && !original).length;
  if (count <= MANY_OPEN) return undefined;
  return t(
    '{count, number} of these are still open, and staff devices keep every open case. Consider closing the oldest as they come in.',
    { count },
  );
}

function statusOf(report: FileReport, terms: Terms, { closeBefore }: ReportChoices): Status {
  const status =
    terms.statuses.get(plainName(report.status))?.value ??
    (report.closedAt ? 'CLOSED' : 'REPORTED');
  const isStale = closeBefore && report.reportedAt && report.reportedAt < closeBefore;
  return isStale && isOpen(status) ? 'CLOSED' : status;
}

function pastOf(report: FileReport): Detail[] {
  const own = [
    { column: t(EARLIER_REFERENCE), value: report.reference },
    { column: t('Earlier category'), value: report.category },
    { column: t('Earlier status'), value: report.status },
    { column: t('Duplicate of'), value: report.duplicateOf },
    { column: t('Closed on'), value: report.closedAt?.slice(0, 10) ?? '' },
  ];
  return [...own.filter(({ value }) => value), ...report.details];
}

function originalsFirst(
  reports: readonly FileReport[],
  byKey: ReadonlyMap<string, FileReport>,
): FileReport[] {
  const ordered = new Set<FileReport>();
  for (const report of reports) {
    const chain = new Set<FileReport>();
    let next: FileReport | undefined = report;
    while (next && !ordered.has(next) && !chain.has(next)) {
      chain.add(next);
      next = byKey.get(referenceKey(next.duplicateOf));
    }
    for (const each of [...chain].reverse()) ordered.add(each);
  }
  return [...ordered];
}
