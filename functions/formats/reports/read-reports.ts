import {
  referenceKey,
  type ColumnChoice,
  type Detail,
  type Field,
  type FileReport,
  type Reading,
  type ReadingOptions,
} from '../../../src/domain/imports/reading';
import { t } from '../../../src/domain/language/translate';
import { findColumns } from '../tables/headings';
import { contentKeys, detailReader, finished } from '../tables/items';
import { locate, type Located, type LocatedRow } from '../tables/locate';
import { columnReader, type Table } from '../tables/table';
import { isContactHeading, namesSomeone } from './contacts';
import { datesReader, type Dates } from './report-dates';
import { REPORT_HEADINGS } from './report-headings';

const MAX_ROW_LENGTH = 100_000;
const NOWHERE = { lat: 0, lon: 0 };

/** Anything else in the column counts as private. */
const PUBLIC = /^(|0|0\.0|f|false|falso|falsch|n|no|non|nein|n[aã]o|public[oa]?|everyone)$/i;

/** Reads another system's history. What has no field here is kept as a detail. */
export function readReports(table: Table, options: ReadingOptions = {}): Reading<FileReport> {
  return reportsAt(table, locate(table, options), options);
}

export function reportsAt(
  table: Table,
  located: Located,
  options: ReadingOptions,
): Reading<FileReport> {
  const { rows, skipped, warnings, columns: position } = located;
  const columns = { ...position, ...reportColumns(table, position, options.columns) };
  const datesOf = datesReader({ ...table, rows }, columns, options);
  const reportOf = reportReader(table, columns);

  const byKey = new Map<string, FileReport>();
  for (const row of rows) {
    const isTooLong = row.cells.join('').length > MAX_ROW_LENGTH;
    const dates = isTooLong
      ? t('It is longer than {limit, number} characters.', { limit: MAX_ROW_LENGTH })
      : datesOf(row);
    if (typeof dates === 'string') {
      skipped.push({ row: row.row, reason: dates });
      continue;
    }

    const report = reportOf(row, dates);
    const first = byKey.get(report.key);
    if (first) skipped.push({ row: row.row, reason: repeatReason(first) });
    else byKey.set(report.key, report);
  }

  if (!columns.date) warnings.push(t('No column of dates was found, so all count as new today.'));
  return finished({ items: [...byKey.values()], columns, skipped, warnings });
}

function repeatReason({ reference }: FileReport): string {
  return t('An earlier row has the same reference, {reference}.', { reference });
}

export function reportColumns(
  table: Table,
  position: ColumnChoice,
  chosen?: ColumnChoice,
): ColumnChoice {
  const isFree = (heading: string): boolean => !Object.values(position).includes(heading);
  return findColumns(
    { ...table, headings: table.headings.filter(isFree) },
    REPORT_HEADINGS,
    chosen,
  );
}

function placementOf({ byAddress }: LocatedRow): Detail[] {
  if (!byAddress) return [];
  const value = byAddress === 'exact' ? t('From the address') : t('Roughly, from the address');
  return [{ column: t('Place on the map'), value }];
}

function reportReader(
  table: Table,
  columns: ColumnChoice,
): (row: LocatedRow, dates: Dates) => FileReport {
  const others = table.headings.filter((heading) => !Object.values(columns).includes(heading));
  const contactsOf = detailReader(table, others.filter(isContactHeading));
  const detailsOf = detailReader(
    table,
    others.filter((heading) => !isContactHeading(heading)),
  );
  const keyFor = contentKeys();

  return (row, dates) => {
    const cell = (field: Field): string => columnReader(table, columns[field])(row);
    const [reference, category, address] = [cell('id'), cell('category'), cell('address')];
    const description = [...new Set([cell('title'), cell('description')])].join('\n').trim();
    const contacts = contactsOf(row);
    const isAddressPersonal = namesSomeone(address.replace(/\b\d{5}-\d{3,4}\b/, ''), contacts);
    const content = `${dates.reportedAt?.slice(0, 10)} ${category} ${description}`;
    // A later map may place an address a little differently, and the row must still be known.
    const ownKey = (): string =>
      row.byAddress ? keyFor(`${content} ${address}`, NOWHERE) : keyFor(content, row.position);
    return {
      row: row.row,
      key: referenceKey(reference) || ownKey(),
      reference,
      position: row.position,
      category,
      status: cell('status'),
      description,
      address: isAddressPersonal ? '' : address,
      ...dates,
      duplicateOf: cell('duplicate-of').replace(/^(0|na|none|no|false)$/i, ''),
      isPrivate: !PUBLIC.test(cell('private')),
      namesSomeone: namesSomeone(description, contacts),
      details: [...detailsOf(row), ...placementOf(row)],
      contacts: isAddressPersonal
        ? [...contacts, { column: columns.address ?? '', value: address }]
        : contacts,
    };
  };
}
