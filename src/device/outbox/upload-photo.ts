import { Refused } from '../../domain/refusals/refusal';
import type { Owner } from '../owner';
import { readOwnPhoto } from '../photos/own-photos';

/** As much as a cut connection can cost. */
const CHUNK_BYTES = 96 * 1024;
const CHUNK_SILENCE_MS = 120_000;
const MAX_STALLS = 3;

interface Progress {
  receivedBytes: number;
  isComplete: boolean;
}

/** Goes on from wherever the server says that it got to. Resolves once it confirms the whole. */
export async function uploadPhoto(owner: Owner, hash: string): Promise<void> {
  const path = `/media/uploads/${hash}`;
  let progress = await owner.connection.json<Progress>(path);
  if (progress.isComplete) return;

  const bytes = await readOwnPhoto(owner, hash);
  if (!bytes) throw new Refused('photo_missing');

  for (let stallCount = 0; !progress.isComplete;) {
    const offset = progress.receivedBytes;
    progress = await owner.connection.json(`${path}?offset=${offset}&length=${bytes.length}`, {
      method: 'PUT',
      body: bytes.subarray(offset, offset + CHUNK_BYTES),
      silenceMs: CHUNK_SILENCE_MS,
    });
    const hasStalled = !progress.isComplete && progress.receivedBytes <= offset;
    if (hasStalled && ++stallCount === MAX_STALLS) throw new Refused('server_fault');
  }
}
