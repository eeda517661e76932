import { createHash } from 'node:crypto';
import { SYSTEM } from '../../../src/domain/accounts/roles';
import { FORMAT_VERSION } from '../../../src/domain/actions/action';
import { derivedId } from '../../../src/domain/actions/derived-id';
import type { Blur } from '../../../src/domain/cases/moderation';
import { checkImage } from '../../../src/domain/photos/image-type';
import { photoId, UPLOADS } from '../../../src/domain/photos/photo';
import { confirmUpload } from '../../../src/domain/photos/photo-actions';
import { cleanCopy } from '../../formats/photo/photo';
import { removeDocs } from '../../store/remove-docs';
import type { Database, StoredFile } from '../../store/store';
import type { Services } from '../services';

export type PhotoSize = 'thumb' | 'full';

export function mediaOf(services: Services): Promise<Database> {
  return services.store.open('media');
}

export function hashOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/**
 * Puts a photo on disk, wakes the actions that wait for it, and gives its hash. It may be repeated.
 * The caller has decoded the photo, or made it.
 */
export async function storePhoto(
  services: Services,
  authorId: string,
  bytes: Uint8Array,
): Promise<string> {
  const hash = hashOf(bytes);
  const id = photoId(authorId, hash);
  const doc = { _id: photoKey(id), v: 1, authorId, byteCount: bytes.length };
  const file = { contentType: checkImage(bytes).type, bytes: Buffer.from(bytes) };

  // A conflict means that these very bytes are there already.
  await (await mediaOf(services)).writeFile(doc, file, { flush: true });
  await confirm(services, id);
  return hash;
}

/** The length of a photo that has arrived. Confirms it again, in case a crash came in between. */
export async function confirmedLength(
  services: Services,
  authorId: string,
  hash: string,
): Promise<number | undefined> {
  const id = photoId(authorId, hash);
  const media = await mediaOf(services);
  const doc = await media.get<{ byteCount: number }>(photoKey(id));

  if (doc && !(await services.read((records) => records.get(UPLOADS, id)))) {
    await media.write([], { flush: true });
    await confirm(services, id);
  }
  return doc?.byteCount;
}

/** The upload itself, or a copy where browsers could not show it. */
export async function readUpload(services: Services, id: string): Promise<StoredFile | undefined> {
  const file = await (await mediaOf(services)).readFile(photoKey(id));
  return file?.contentType === 'image/heic' ? readCopy(services, id, 'full') : file;
}

/** A JPEG of the pixels alone, made when it is first asked for. */
export async function readCopy(
  services: Services,
  id: string,
  size: PhotoSize,
  blurs: readonly Blur[] = [],
): Promise<StoredFile | undefined> {
  const media = await mediaOf(services);
  const look = blurs.length > 0 ? `${size}-${derivedId(JSON.stringify(blurs))}` : size;
  const _id = `${photoKey(id)}:${look}`;
  const kept = await media.readFile(_id);
  if (kept) return kept;

  const upload = await media.readFile(photoKey(id));
  if (!upload) return undefined;

  const copy = {
    contentType: 'image/jpeg',
    bytes: Buffer.from(await cleanCopy(upload.bytes, size, blurs)),
  };
  await media.writeFile({ _id, v: 1 }, copy);
  return copy;
}

/** With every copy that was made of it. */
export async function removePhoto(services: Services, id: string): Promise<void> {
  const media = await mediaOf(services);
  await removeDocs(media, await media.range({ prefix: photoKey(id) }));
}

async function confirm(services: Services, id: string): Promise<void> {
  const now = services.now();
  await services.actions.append([
    {
      id: derivedId('confirm', id),
      kind: confirmUpload.name,
      v: FORMAT_VERSION,
      author: SYSTEM,
      payload: { photoId: id },
      createdAt: now,
      sentAt: now,
      arrivedAt: now,
    },
  ]);
}

export function photoKey(id: string): string {
  return `photo:${id}`;
}
