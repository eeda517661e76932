/** Photos that arrive in chunks. The chunks are in the store, so any gateway can take the next. */
import { DAY_MS } from '../../../src/domain/actions/clock';
import { Refused } from '../../../src/domain/refusals/refusal';
import { checkPhoto } from '../../formats/photo/photo';
import type { Database, Stored } from '../../store/store';
import type { Services } from '../services';
import { confirmedLength, hashOf, mediaOf, storePhoto } from './photo-store';

export const UPLOAD_LIMITS = {
  chunkBytes: 256 * 1024,
  chunksPerPhoto: 1_000,
  /** The app sends about 400 KB. */
  photoBytes: 20_000_000,
  /** A further one drops the person's oldest, which its sender then starts again. */
  unfinished: 20,
  keptDays: 7,
};

export const CHUNK_PREFIX = 'chunk:';

export interface Upload {
  authorId: string;
  hash: string;
}

export interface Progress {
  receivedBytes: number;
  isComplete: boolean;
}

interface Chunk {
  v: 1;
  hash: string;
  offset: number;
  byteCount: number;
  expiresAt: number;
}

export async function progressOf(services: Services, upload: Upload): Promise<Progress> {
  const length = await confirmedLength(services, upload.authorId, upload.hash);
  if (length !== undefined) return { receivedBytes: length, isComplete: true };

  const chunks = await unbrokenChunks(await mediaOf(services), upload);
  return { receivedBytes: endOf(chunks), isComplete: false };
}

/** Stores nothing unless the chunk is the next one. The last is checked with the whole photo. */
export async function receiveChunk(
  services: Services,
  upload: Upload,
  { offset, length, bytes }: { offset: number; length: number; bytes: Buffer },
): Promise<Progress> {
  checkSizes(length, offset + bytes.length);
  const media = await mediaOf(services);
  const chunks = await unbrokenChunks(media, upload);
  const isStored = (await confirmedLength(services, upload.authorId, upload.hash)) !== undefined;
  if (isStored || offset !== endOf(chunks) || bytes.length === 0)
    return progressOf(services, upload);

  if (offset + bytes.length === length) {
    await finish(services, upload, chunks, bytes);
  } else if (chunks.length + 1 >= UPLOAD_LIMITS.chunksPerPhoto) {
    await removeChunks(media, chunks);
    throw new Refused('too_many_chunks', { limit: UPLOAD_LIMITS.chunksPerPhoto });
  } else {
    if (offset === 0) await makeRoom(media, upload);
    const expiresAt = services.now() + UPLOAD_LIMITS.keptDays * DAY_MS;
    const chunk: Chunk = { v: 1, hash: upload.hash, offset, byteCount: bytes.length, expiresAt };
    const _id = prefixOf(upload) + String(offset).padStart(10, '0');
    await media.writeFile({ _id, ...chunk }, { contentType: 'application/octet-stream', bytes });
  }
  return progressOf(services, upload);
}

function checkSizes(length: number, chunkEnd: number): void {
  if (length === 0) throw new Refused('photo_empty');
  if (length > UPLOAD_LIMITS.photoBytes) {
    throw new Refused('photo_file_too_large', { megabytes: UPLOAD_LIMITS.photoBytes / 1e6 });
  }
  if (chunkEnd > length) throw new Refused('chunk_beyond_end');
}

async function finish(
  services: Services,
  upload: Upload,
  chunks: Stored<Chunk>[],
  last: Buffer,
): Promise<void> {
  const media = await mediaOf(services);
  const files = await Promise.all(chunks.map(({ _id }) => media.readFile(_id)));
  const parts = files.flatMap((file) => (file ? [file.bytes] : []));
  // Another request has finished or dropped this upload meanwhile.
  if (parts.length < chunks.length) return;

  const photo = Buffer.concat([...parts, last]);
  try {
    if (hashOf(photo) !== upload.hash) throw new Refused('upload_corrupt');
    await checkPhoto(photo);
    await storePhoto(services, upload.authorId, photo);
  } finally {
    await removeChunks(media, await media.range({ prefix: prefixOf(upload) }));
  }
}

async function makeRoom(media: Database, { authorId }: Upload): Promise<void> {
  const chunks = await media.range<Chunk>({ prefix: `${CHUNK_PREFIX}${authorId}:` });
  const newestFirst = chunks.sort((a, b) => b.expiresAt - a.expiresAt).map(({ hash }) => hash);
  const dropped = new Set([...new Set(newestFirst)].slice(UPLOAD_LIMITS.unfinished - 1));
  await removeChunks(
    media,
    chunks.filter(({ hash }) => dropped.has(hash)),
  );
}

/** Those that lead on from the start. Expiry, or a race with removal, can leave others. */
async function unbrokenChunks(media: Database, upload: Upload): Promise<Stored<Chunk>[]> {
  const run: Stored<Chunk>[] = [];
  for (const chunk of await media.range<Chunk>({ prefix: prefixOf(upload) })) {
    if (chunk.offset === endOf(run)) run.push(chunk);
  }
  return run;
}

function endOf(chunks: readonly Chunk[]): number {
  const last = chunks.at(-1);
  return last ? last.offset + last.byteCount : 0;
}

async function removeChunks(media: Database, chunks: Stored<Chunk>[]): Promise<void> {
  if (chunks.length === 0) return;
  await media.write(chunks.map(({ _id, _rev }) => ({ _id, _rev, _deleted: true })));
}

function prefixOf({ authorId, hash }: Upload): string {
  return `${CHUNK_PREFIX}${authorId}:${hash}:`;
}
