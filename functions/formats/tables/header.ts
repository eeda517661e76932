import { t } from '../../../src/domain/language/translate';
import { hasAddressHeading, positionCandidates } from './position-columns';
import { cellText, type Table, type TableRow } from './table';

const MAX_TITLE_ROWS = 50;

/** Finds the header below any title, and leaves out empty rows and columns. */
export function tableOf(grid: unknown[][]): Table {
  const filled = grid
    .map((cells, at): TableRow => ({ row: at + 1, cells: cells.map(cellText) }))
    .filter(({ cells }) => cells.some(Boolean));
  const headerAt = findHeader(filled.slice(0, MAX_TITLE_ROWS).map(({ cells }) => cells));
  const header = filled[headerAt]?.cells ?? [];
  const body = filled.slice(headerAt + 1);

  const isTooWide = ({ cells }: TableRow): boolean => cells.slice(header.length).some(Boolean);
  const rows = body.filter((row) => !isTooWide(row));
  const used = [...header.keys()].filter((at) => header[at] || rows.some(({ cells }) => cells[at]));
  const reason = t('It has more cells than the header. A separator may lack quotation marks.');
  return {
    headings: distinct(used.map((at) => header[at] || t('Column {number}', { number: at + 1 }))),
    rows: rows.map(({ row, cells }) => ({ row, cells: used.map((at) => cells[at] ?? '') })),
    sheets: [],
    skipped: body.filter(isTooWide).map(({ row }) => ({ row, reason })),
    warnings: [],
  };
}

/** The row that names coordinates or an address, or else the first that is about as full as any. */
function findHeader(rows: string[][]): number {
  const widths = rows.map((cells) => cells.filter(Boolean).length);
  const isFull = (at: number): boolean => (widths[at] ?? 0) > Math.max(...widths) * 0.7;
  const isWords = (cells: string[]): boolean => !cells.some((cell) => /^-?\d+[.,]\d/.test(cell));

  const named = rows.findIndex(
    (cells, at) =>
      isWords(cells) &&
      (positionCandidates(cells).some(({ point }) => !point || isFull(at)) ||
        (isFull(at) && hasAddressHeading(cells))),
  );
  return named >= 0 ? named : rows.findIndex((_, at) => isFull(at));
}

function distinct(headings: string[]): string[] {
  const taken = new Set<string>();
  return headings.map((heading) => {
    const plain = heading.replace(/\s+/g, ' ');
    let name = plain;
    for (let number = 2; taken.has(name); number += 1) name = `${plain} ${number}`;
    taken.add(name);
    return name;
  });
}
