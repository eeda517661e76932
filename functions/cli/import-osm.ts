import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readInputFile } from '../formats/input-file';
import { MAX_OSM_BYTES, readOsm } from '../formats/osm/read-osm';
import { asOperator } from './as-operator';

/** Replaces the town's own map. */
export async function importOsmFile(file: string, flags: { dryRun?: boolean }): Promise<void> {
  let quartersSaid = 0;
  const basemap = await readOsm(await readInputFile(file, MAX_OSM_BYTES), {
    onWarning: (warning) => console.log(`  ${warning}`),
    onProgress(fraction) {
      const quarters = Math.floor(fraction * 4);
      if (quarters > quartersSaid) console.log(`Reading ${basename(file)}: ${quarters * 25}%`);
      quartersSaid = Math.max(quarters, quartersSaid);
    },
  });

  const packed = gzipSync(JSON.stringify(basemap));
  const streets = basemap.streets.filter(({ kind }) => kind !== 'rail').length;
  console.log(
    `Read ${streets} streets, ${basemap.addresses.length} addresses and ` +
      `${basemap.places.length} places: ${Math.ceil(packed.length / 1000)} KB for each phone.`,
  );
  if (flags.dryRun) return console.log('Dry run: nothing was changed.');

  await asOperator((call) => call('PUT', '/media/basemap', packed));
  console.log("Imported the town's map.");
}
