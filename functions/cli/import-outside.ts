import type { Bounds } from '../../src/domain/geo/position';
import { outsideWarning, withinTown } from '../../src/domain/imports/outside-rows';
import type { FileItem, Reading } from '../../src/domain/imports/reading';
import type { Call } from './as-operator';
import { counted, say } from './import-progress';

export interface OutsideFlag {
  skipOutside?: boolean;
}

/** Warns of rows outside the town, and gives the items to import. */
export async function checkAgainstTown<Item extends FileItem>(
  call: Call,
  reading: Reading<Item>,
  { skipOutside }: OutsideFlag,
): Promise<Item[]> {
  const { extent } = await call<{ extent: Bounds | null }>('GET', '/api/imports/extent');
  const warning = outsideWarning(reading.items, extent);
  if (warning) say(skipOutside ? `  ${warning}` : `  ${warning} (--skip-outside)`);
  if (!warning || !skipOutside) return reading.items;

  const { items } = withinTown(reading, extent);
  say(`  Skipped ${counted(reading.items.length - items.length, 'row')} outside the town.`);
  return items;
}
