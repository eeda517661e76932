/** A person's download: a ZIP file that is made as it is sent, a photo at a time. */
import { strToU8, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { accountIdsOf } from '../../../src/domain/guests/anonymous';
import { timeZoneOf, townOf } from '../../../src/domain/town/town';
import { mediaOf, photoKey } from '../media/photo-store';
import { ownPhotoIds } from './erase-photos';
import { gather } from './gather';
import type { Keeper } from './inventory';
import { isTimeKey, readablePage } from './readable-page';

interface Entry {
  name: string;
  bytes: Uint8Array;
}

export async function* archiveOf(keeper: Keeper, accountId: string): AsyncGenerator<Uint8Array> {
  const made: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    made.push(chunk);
  });

  for await (const { name, bytes } of entriesOf(keeper, accountId)) {
    const file = name.includes('/') ? new ZipPassThrough(name) : new ZipDeflate(name);
    zip.add(file);
    file.push(bytes, true);
    yield* made.splice(0);
  }
  zip.end();
  yield* made;
}

/** The files go first, so that a device hears something while the records are searched. */
async function* entriesOf(keeper: Keeper, accountId: string): AsyncGenerator<Entry> {
  const media = await mediaOf(keeper);
  const photoNames = new Map<string, string>();
  const authorIds = await keeper.read((records) => accountIdsOf(records, accountId));
  for (const id of (await Promise.all(authorIds.map((each) => ownPhotoIds(keeper, each)))).flat()) {
    const file = await media.readFile(photoKey(id));
    if (!file) continue;
    const name = `photos/${id}.${file.contentType.replace('image/', '').replace('jpeg', 'jpg')}`;
    photoNames.set(id, name);
    yield { name, bytes: file.bytes };
  }
  for (const { files } of keeper.belongings) if (files) yield* files(keeper, accountId);

  const parts = await gather(keeper, accountId);
  const town = await keeper.read(townOf);
  const setting = { townName: town.name, timeZone: timeZoneOf(town), photoNames };
  yield { name: 'your-data.html', bytes: strToU8(readablePage(parts, setting)) };

  const byHeading = Object.fromEntries(parts.map(({ heading, items }) => [heading, items]));
  const data = { v: 1, town: town.name, madeAt: keeper.now(), parts: byHeading };
  yield { name: 'data.json', bytes: strToU8(JSON.stringify(data, withDates, 2)) };
}

function withDates(key: string, value: unknown): unknown {
  return typeof value === 'number' && isTimeKey(key) ? new Date(value).toJSON() : value;
}
