/** Reading reports for a town whose streets can place the rows that have only an address. */
import type { FileReport, Reading, ReadingOptions } from '../../../src/domain/imports/reading';
import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import type { AddressLocator } from '../../../src/domain/streets/address-locator';
import { locate, type Located, type LocatedRow } from '../tables/locate';
import { columnReader, type Table, type TableRow } from '../tables/table';
import { reportColumns, reportsAt } from './read-reports';

/** `openStreets` is called only where a row needs them. */
export async function readReportsInTown(
  table: Table,
  options: ReadingOptions,
  openStreets: () => Promise<AddressLocator>,
): Promise<Reading<FileReport>> {
  const located = locateIfPossible(table, options);
  const { address } = reportColumns(table, located.columns, options.columns);
  const addressOf = columnReader(table, address);
  if (!located.unplaced.some(addressOf)) return reportsAt(table, located, options);

  const placed = placedByAddress(located, addressOf, await openStreets());
  const reading = reportsAt(table, placed, options);
  const kept = new Set(reading.items.map(({ row }) => row));
  const notes = placementNotes(placed.rows.filter(({ row }) => kept.has(row)));
  return { ...reading, warnings: [...reading.warnings, ...notes] };
}

/** A file with a column of addresses needs none of coordinates, unless a person has named one. */
function locateIfPossible(table: Table, options: ReadingOptions): Located {
  try {
    return locate(table, options);
  } catch (error) {
    const { lat, lon } = options.columns ?? {};
    const hasNone = error instanceof Refused && error.refusal.code === 'table_no_coordinates';
    if (!hasNone || lat || lon || !reportColumns(table, {}, options.columns).address) throw error;

    const reason = t('It has no address.');
    return {
      rows: [],
      unplaced: table.rows,
      columns: {},
      skipped: [...table.skipped, ...table.rows.map(({ row }) => ({ row, reason }))],
      warnings: [...table.warnings, t('No columns of coordinates were found.')],
    };
  }
}

function placedByAddress(
  located: Located,
  addressOf: (row: TableRow) => string,
  place: AddressLocator,
): Located {
  const rows = [...located.rows];
  const skipped = new Map(located.skipped.map((each) => [each.row, each]));
  for (const row of located.unplaced.filter(addressOf)) {
    const found = place(addressOf(row));
    if (typeof found === 'string') {
      const address = addressOf(row).slice(0, 80);
      const reason = t('"{address}" could not be placed. {why}', { address, why: found });
      skipped.set(row.row, { row: row.row, reason });
      continue;
    }
    skipped.delete(row.row);
    const byAddress = found.isApproximate ? 'approximate' : 'exact';
    rows.push({ ...row, position: found.position, byAddress });
  }
  return { ...located, rows: rows.sort((a, b) => a.row - b.row), skipped: [...skipped.values()] };
}

function placementNotes(rows: LocatedRow[]): string[] {
  const count = rows.filter(({ byAddress }) => byAddress).length;
  const roughCount = rows.filter(({ byAddress }) => byAddress === 'approximate').length;
  const placed = t('{count, plural, one {# row was} other {# rows were}} placed by address.', {
    count,
  });
  const rough = t(
    'The map lacks the house for {roughCount, number} of them, which may be up to 150 m off.',
    { roughCount },
  );
  if (count === 0) return [];
  return [roughCount > 0 ? `${placed} ${rough}` : placed];
}
