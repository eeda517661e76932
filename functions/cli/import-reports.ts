import * as z from 'zod';
import { STATUSES, type Status } from '../../src/domain/cases/status';
import type { Tally } from '../../src/domain/imports/batches';
import {
  catchAllOf,
  categoryNamed,
  plainName,
  statusNamed,
  type NamedCategory,
} from '../../src/domain/imports/guesses';
import {
  crowdingWarning,
  prepareReports,
  termsOf,
  type PreparedReport,
  type ReportChoices,
  type Terms,
} from '../../src/domain/imports/prepare-reports';
import { privacyNotes } from '../../src/domain/imports/privacy-notes';
import type { FileReport } from '../../src/domain/imports/reading';
import { readReportsInTown } from '../formats/reports/place-by-address';
import { asOperator, runningServer, type Call } from './as-operator';
import { checkAgainstTown, type OutsideFlag } from './import-outside';
import { NO_SERVER, printReading, say, sendWithProgress } from './import-progress';
import { openStreets } from './import-streets';
import { readTableFile } from './read-table-file';
import type { Pair, TableFlags } from './table-flags';

export interface ImportReportsFlags extends TableFlags, OutsideFlag {
  category?: Pair[];
  status?: Pair[];
  timeZone?: string;
  closeBefore?: string;
  privateText?: boolean;
  dropContacts?: boolean;
  dryRun?: boolean;
}

export async function importReportsFile(file: string, flags: ImportReportsFlags): Promise<void> {
  const { dryRun: isDryRun = false, timeZone, closeBefore } = flags;
  if (!z.iso.date().optional().safeParse(closeBefore).success) {
    throw new Error(`--close-before needs a day such as 2024-01-31, not "${closeBefore}".`);
  }
  const reading = await readTableFile(file, flags, (table, options) =>
    readReportsInTown(table, options, () => openStreets(isDryRun)),
  );
  printReading(file, 'report', reading);

  async function send(call: Call): Promise<void> {
    const categories = await call<NamedCategory[]>('GET', '/api/categories');
    const items = await checkAgainstTown(call, reading, flags);
    const prepared = prepareAloud(items, categories, flags);
    await sendWithProgress(prepared, { noun: 'report', isDryRun }, (reports) =>
      call<Tally>('POST', '/api/imports/reports', { reports, timeZone, isDryRun }),
    );
  }

  if (!isDryRun) return asOperator(send);
  const call = await runningServer();
  return call ? send(call) : say(NO_SERVER);
}

function prepareAloud(
  reports: FileReport[],
  categories: NamedCategory[],
  flags: ImportReportsFlags,
): PreparedReport[] {
  const choices: ReportChoices = {
    categories: chosen(flags.category, (name) => requireCategory(name, categories)),
    statuses: chosen(flags.status, requireStatus),
    closeBefore: flags.closeBefore,
    hasPrivateText: flags.privateText,
    dropsContacts: flags.dropContacts,
  };
  const terms = termsOf(reports, categories, choices);
  for (const flag of ['category', 'status'] as const) {
    const known = flag === 'category' ? terms.categories : terms.statuses;
    const stray = flags[flag]?.find(([word]) => !known.has(plainName(word)));
    if (stray) throw new Error(`--${flag} names "${stray[0]}", which no row of the file has.`);
  }
  printTerms(terms, categories);

  const prepared = prepareReports(reports, categories, choices);
  for (const note of privacyNotes(reports, choices)) say(`  ${note}`);
  const crowding = crowdingWarning(prepared);
  if (crowding) say(`  ${crowding} (--close-before)`);
  return prepared;
}

function chosen<Value>(pairs: Pair[] = [], find: (name: string) => Value): Map<string, Value> {
  return new Map(pairs.map(([theirs, ours]) => [plainName(theirs), find(ours)]));
}

function requireCategory(name: string, categories: NamedCategory[]): string {
  const found = categoryNamed(name, categories);
  if (found) return found.id;
  const names = categories.map((each) => `"${each.name}"`).join(', ');
  throw new Error(`There is no category "${name}". This town has ${names}.`);
}

function requireStatus(name: string): Status {
  const found = statusNamed(name);
  if (found) return found;
  throw new Error(`There is no status "${name}". Give one of ${STATUSES.join(', ')}.`);
}

function printTerms(terms: Terms, categories: NamedCategory[]): void {
  for (const { word, count, value = catchAllOf(categories) } of terms.categories.values()) {
    const name = categories.find(({ id }) => id === value)?.name;
    say(`  Category "${word}" (${count}): ${name}`);
  }
  for (const { word, count, value } of terms.statuses.values()) {
    say(`  Status "${word}" (${count}): ${value ?? 'CLOSED with a closing date, else REPORTED'}`);
  }
}
