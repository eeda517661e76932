import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** An id computed from its cause: the same on every device and replay, and telling nothing of it. */
export function derivedId(...cause: string[]): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(cause)))).slice(0, 24);
}

/** The public id of what an action adds: a report, or an entry in a timeline. */
export function entryId(authorId: string, actionId: string): string {
  return derivedId('entry', authorId, actionId);
}
