import { logId, type Action } from '../../../src/domain/actions/action';
import { photoId } from '../../../src/domain/photos/photo';
import { recordKey } from '../../../src/domain/records/records';
import type { RecordDoc } from '../../store/record-cache';
import { removeDocs } from '../../store/remove-docs';
import { mediaOf, photoKey, removePhoto } from '../media/photo-store';
import { CHUNK_PREFIX } from '../media/uploads';
import { isWork, type Keeper } from './inventory';
import { findDocs, pagesOf } from '../pages';

export function photosCitedBy({ author, payload }: Action): string[] {
  const hashes = JSON.stringify(payload ?? null).match(/(?<="hash":")[0-9a-f]{64}/g) ?? [];
  return hashes.map((hash) => photoId(author.id, hash));
}

/** All that they uploaded, but for the photos of their work. */
export async function ownPhotoIds(keeper: Keeper, accountId: string): Promise<string[]> {
  const isTheirs = (doc: { authorId?: string }): boolean => doc.authorId === accountId;
  const uploads = await findDocs(keeper, 'media', photoKey(''), isTheirs);
  const sent = await findDocs<Action>(keeper, 'actions', logId(accountId, ''));

  const ofWork = new Set(sent.filter((action) => isWork(keeper, action)).flatMap(photosCitedBy));
  return uploads.map(({ _id }) => _id.slice(photoKey('').length)).filter((id) => !ofWork.has(id));
}

export async function removeOwnPhotos(keeper: Keeper, accountId: string): Promise<void> {
  await removeUncitedPhotos(keeper, await ownPhotoIds(keeper, accountId));
  const chunks = await findDocs(keeper, 'media', `${CHUNK_PREFIX}${accountId}:`);
  await removeDocs(await mediaOf(keeper), chunks);
}

/** One upload can serve two reports, of which only one is erased. */
export async function removeUncitedPhotos(keeper: Keeper, ids: readonly string[]): Promise<void> {
  const uncited = new Set(ids);
  for (const { type, ageing } of keeper.holdings) {
    if (!ageing || uncited.size === 0) continue;
    for await (const docs of pagesOf<RecordDoc>(keeper, 'records', recordKey(type, ''))) {
      const cited = docs.flatMap(({ data }) => (data ? ageing.photosOf(data) : []));
      for (const { id } of cited) uncited.delete(id);
    }
  }
  for (const id of uncited) await removePhoto(keeper, id);
}
