import { basename } from 'node:path';
import type { Tally } from '../../src/domain/imports/batches';
import { checkRoomFor, suggestLayerName, type FilledLayer } from '../../src/domain/places/place';
import { readPlaces } from '../formats/places/read-places';
import { asOperator, runningServer, type Call } from './as-operator';
import { checkAgainstTown, type OutsideFlag } from './import-outside';
import { NO_SERVER, printReading, say, sendWithProgress } from './import-progress';
import { readTableFile } from './read-table-file';
import type { TableFlags } from './table-flags';

export interface ImportPlacesFlags extends TableFlags, OutsideFlag {
  layer?: string;
  dryRun?: boolean;
}

export async function importPlacesFile(file: string, flags: ImportPlacesFlags): Promise<void> {
  const reading = await readTableFile(file, flags, readPlaces);
  const { dryRun: isDryRun = false } = flags;
  printReading(file, 'place', reading);

  async function send(call: Call): Promise<void> {
    const items = await checkAgainstTown(call, reading, flags);
    const layers = await call<FilledLayer[]>('GET', '/api/place-layers');
    const layerName = flags.layer ?? suggestLayerName(basename(file), items, layers);
    checkRoomFor(items.length, layerName, layers);
    say(`  Layer: ${layerName}`);
    await sendWithProgress(items, { noun: 'place', isDryRun }, (places) =>
      call<Tally>('POST', '/api/imports/places', { layerName, places, isDryRun }),
    );
  }

  if (!isDryRun) return asOperator(send);
  const call = await runningServer();
  if (call) return send(call);
  checkRoomFor(reading.items.length, '', []);
  say(NO_SERVER);
}
