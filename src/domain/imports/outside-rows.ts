/** Catches another town's file, a wrong projection and swapped coordinates, before they come in. */
import { boundsAround, type Bounds } from '../geo/position';
import { t } from '../language/translate';
import { isOutsideTown } from '../reports/outside-town';
import type { FileItem, Reading } from './reading';

const MOST_NAMED = 5;

type Row = Pick<FileItem, 'row' | 'position'>;
type Bounded = { bounds: Bounds };

/** `null` for a town that has neither zones nor streets yet. */
export function extentOf(zones: readonly Bounded[], streets?: Bounded | null): Bounds | null {
  return boundsAround([...zones, ...(streets ? [streets] : [])].map(({ bounds }) => bounds));
}

export function rowsOutside<Item extends Row>(items: Item[], extent: Bounds | null): Item[] {
  return extent ? items.filter(({ position }) => isOutsideTown(position, extent)) : [];
}

export function outsideWarning(items: Row[], extent: Bounds | null): string | undefined {
  const outside = rowsOutside(items, extent);
  if (outside.length === 0) return undefined;

  const swapped = outside.map(({ row, position: { lat, lon } }) => ({
    row,
    position: { lat: lon, lon: lat },
  }));
  const looksSwapped = rowsOutside(swapped, extent).length < outside.length / 2;
  const named = outside.slice(0, MOST_NAMED).map(({ row }) => row);
  const where =
    outside.length === items.length
      ? t('Every row lies outside the town.')
      : t(
          '{count, plural, one {Row {rows} lies outside the town} other {# rows lie outside the town: rows {rows}}}.',
          {
            count: outside.length,
            rows: [...named, ...(outside[MOST_NAMED] ? [t('and more')] : [])].join(', '),
          },
        );
  const advice = looksSwapped
    ? t('Latitude and longitude look swapped.')
    : t('Check the file, its columns and its projection.');
  return `${where} ${advice}`;
}

/** The rows outside the town join those that are left out. */
export function withinTown<Item extends Row>(
  reading: Reading<Item>,
  extent: Bounds | null,
): Reading<Item> {
  const outside = new Set(rowsOutside(reading.items, extent));
  const reason = t('It lies outside the town.');
  const skipped = [...reading.skipped, ...[...outside].map(({ row }) => ({ row, reason }))];
  return {
    ...reading,
    items: reading.items.filter((item) => !outside.has(item)),
    skipped: skipped.sort((a, b) => a.row - b.row),
  };
}
