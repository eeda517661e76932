import type { FileItem, Reading, ReadingOptions } from '../../src/domain/imports/reading';
import { readInputFile } from '../formats/input-file';
import { readPlaces } from '../formats/places/read-places';
import { readReports } from '../formats/reports/read-reports';
import { asGeoJson, type ItemCollection } from '../formats/tables/items';
import { MAX_TABLE_BYTES, readTable } from '../formats/tables/read-table';
import type { Table } from '../formats/tables/table';
import type { TableFlags, TableKind } from './table-flags';

export async function readTableFile<Item>(
  file: string,
  { column = [], ...flags }: TableFlags,
  read: (table: Table, options: ReadingOptions) => Reading<Item> | Promise<Reading<Item>>,
): Promise<Reading<Item>> {
  const options = { ...flags, columns: Object.fromEntries(column) };
  return read(await readTable(await readInputFile(file, MAX_TABLE_BYTES), options), options);
}

export async function inspectTable(
  kind: TableKind,
  file: string,
  flags: TableFlags,
): Promise<ItemCollection> {
  const read = kind === 'reports' ? readReports : readPlaces;
  return asGeoJson(await readTableFile<FileItem>(file, flags, read));
}
