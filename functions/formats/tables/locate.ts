import { distanceMeters, type Position } from '../../../src/domain/geo/position';
import type { ReadingOptions, SkippedRow } from '../../../src/domain/imports/reading';
import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import { findProjection, WGS_84, type Projection } from '../zones/projection';
import type { Corner } from '../zones/rings';
import { cornerInDegrees, isInDegreeRange } from '../zones/to-degrees';
import { cornerReader } from './column-corners';
import { plainHeading } from './headings';
import type { PositionColumns } from './position-columns';
import { spotOf, type Spot } from './shape-spot';
import type { Table, TableRow } from './table';

export interface LocatedRow extends TableRow {
  position: Position;
  /** For an area: how far it is across. */
  spanMeters?: number;
  /** Set where the position was found from the row's address. */
  byAddress?: 'exact' | 'approximate';
}

export interface Located {
  rows: LocatedRow[];
  /** The skipped rows that have no coordinates. */
  unplaced: TableRow[];
  columns: PositionColumns;
  /** With those that the table had. */
  skipped: SkippedRow[];
  warnings: string[];
}

/** Gives each row its position in WGS 84. A few bad rows are skipped, and a bad file is refused. */
export function locate(table: Table, options: ReadingOptions): Located {
  const given = options.projection ? findProjection(options.projection) : undefined;
  const reader = table.rows[0]?.shape
    ? undefined
    : cornerReader(table, options, given?.isInDegrees ?? true);
  const { columns = {} } = reader ?? {};

  const rows: LocatedRow[] = [];
  const unplaced: TableRow[] = [];
  const skipped = [...table.skipped];
  const strays: { corner: Corner; declared?: Projection }[] = [];
  const warnings = new Set(table.warnings);
  for (const row of table.rows) {
    const read = reader?.read(row) ?? spotOf(row.shape?.geometry) ?? '';
    const spot = Array.isArray(read) ? { corner: read } : read;
    if (typeof spot === 'string' || spot.corner.every((value) => value === 0)) {
      skipped.push({ row: row.row, reason: whyNoPosition(spot) });
      unplaced.push(row);
      continue;
    }

    const declared = row.shape?.projection ?? given;
    const place = placeOf(spot, declared ?? WGS_84);
    if (declared?.isApproximate) warnings.add(olderDatumWarning(declared));
    if (place) {
      rows.push({ ...row, ...place });
      continue;
    }
    strays.push({ corner: spot.corner, declared });
    const sample = spot.corner.toReversed().join(', ');
    skipped.push({
      row: row.row,
      reason: t('Its position ({sample}) is out of range.', { sample }),
    });
  }

  const [stray] = strays;
  if (stray && strays.length > rows.length) refuseStray(stray.corner, stray.declared, columns);
  return { rows, unplaced, columns, skipped, warnings: [...warnings] };
}

function placeOf(
  { corner, box }: Spot,
  projection: Projection,
): Pick<LocatedRow, 'position' | 'spanMeters'> | null {
  if (!projection.isInDegrees && isInDegreeRange(corner)) return null;
  const [position, low, high] = [corner, ...(box ?? [])].map((each) => {
    const degrees = cornerInDegrees(each, projection);
    return degrees && { lat: degrees[1], lon: degrees[0] };
  });
  if (!position) return null;
  return low && high ? { position, spanMeters: distanceMeters(low, high) } : { position };
}

function whyNoPosition(read: Spot | string): string {
  if (typeof read !== 'string') return t('Its coordinates are 0, 0, which stands for none.');
  if (read === '') return t('Its coordinates are missing.');
  return t('"{value}" is not a pair of coordinates.', { value: read.slice(0, 80) });
}

function olderDatumWarning({ name }: Projection): string {
  return t(
    '"{name}" rests on an older datum, so positions may be off by some metres. Check them on the map.',
    { name },
  );
}

function refuseStray(
  [x, y]: Corner,
  declared: Projection | undefined,
  { lat, lon }: PositionColumns,
): never {
  const sample = (lat ? [y, x] : [x, y]).join(', ');
  if (declared) throw new Refused('projection_mismatch', { sample, projection: declared.name });
  if (isInDegreeRange([y, x])) {
    if (lat && lon) throw new Refused('table_swapped', { sample, lat, lon });
    throw new Refused('coordinates_swapped', { sample });
  }
  const isCalledDegrees = /\blat/.test(plainHeading(lat ?? ''));
  throw new Refused(isCalledDegrees ? 'table_scaled' : 'projection_missing', { sample });
}
