import type { ReadingOptions } from '../../../src/domain/imports/reading';
import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import { checkFileLength } from '../input-file';
import { decodeText, peekText, type TextOptions } from '../text';
import { isZip, unzip } from '../zip';
import { isShp } from '../zones/shapefile';
import { readCsv } from './csv';
import { tableOf } from './header';
import { readMapTable } from './map-table';
import { hasAddressHeading, positionCandidates } from './position-columns';
import type { Table } from './table';
import { readXlsx } from './xlsx';

export const MAX_TABLE_BYTES = 100_000_000;

/** XML or JSON. GeoJSON below a stray first line is no table either. */
const MARKUP = /^(<|\{|\[\s*[{\]])|"type":\s*"FeatureCollection"/;

/** Reads CSV, .xlsx, JSON, GeoJSON, KML, KMZ or a zipped Shapefile, told apart by content. */
export async function readTable(bytes: Uint8Array, options: ReadingOptions = {}): Promise<Table> {
  checkFileLength(bytes.length, MAX_TABLE_BYTES);
  const warnings = new Set<string>();
  const text = {
    encoding: options.encoding,
    warn: (message: string) => void warnings.add(message),
  };

  const table = await readAny(bytes, options, text);
  if (table.rows.length + table.skipped.length === 0) throw new Refused('table_no_rows');
  return { ...table, warnings: [...warnings] };
}

async function readAny(
  bytes: Uint8Array,
  options: ReadingOptions,
  text: TextOptions,
): Promise<Table> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) throw new Refused('table_old_excel');
  if (isZip(bytes) && isWorkbook(bytes)) return readWorkbook(bytes, options.sheet, text);

  const start = peekText(bytes);
  if (isZip(bytes) || isShp(bytes) || MARKUP.test(start)) {
    return readMapTable(bytes, text, options.projection);
  }
  if (isBinary(start)) throw new Refused('table_format');

  const content = decodeText(bytes, { ...text, keepsIndent: true });
  if (content === '') throw new Refused('file_empty');
  return tableOf(readCsv(content, options.separator));
}

/** Unpacking it here also checks its size, which the workbook's reader does not. */
function isWorkbook(bytes: Uint8Array): boolean {
  return unzip(bytes, /\.(xml|rels)$/i).has('xl/workbook.xml');
}

function isBinary(start: string): boolean {
  const controls = [...start].filter((each) => each < '\t').length;
  return /^(%PDF|SQLite format)/.test(start) || controls > 3 + start.length / 100;
}

async function readWorkbook(
  bytes: Uint8Array,
  wanted: string | undefined,
  { warn }: TextOptions,
): Promise<Table> {
  const all = (await readXlsx(bytes)).map(({ name, grid }) => ({ name, table: tableOf(grid) }));
  const sheets = all.map(({ name }) => name);
  if (wanted !== undefined) {
    const named = all.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!named) throw new Refused('table_sheet', { sheet: wanted, sheets: sheets.join(', ') });
    return { ...named.table, sheets };
  }

  const filled = all.filter(({ table }) => table.rows.length > 0);
  const located = filled.filter(({ table }) => positionCandidates(table.headings).length > 0);
  const addressed = filled.filter(({ table }) => hasAddressHeading(table.headings));
  const fitting = located.length > 0 ? located : addressed;
  const chosen = fitting[0] ?? filled[0];
  if (!chosen) throw new Refused('table_no_rows');
  if (fitting.length > 1) {
    warn(
      t('Only the sheet "{name}" was read. Choose another with --sheet.', { name: chosen.name }),
    );
  }
  return { ...chosen.table, sheets };
}
