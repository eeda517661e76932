import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Refused } from '../../src/domain/refusals/refusal';

/** The most that any reader takes. Most readers state a lower limit of their own. */
export const MAX_INPUT_BYTES = 500_000_000;

/** Reads a file or a pipe that a person named. An oversize file is refused before it is read. */
export async function readInputFile(path: string, maxBytes = MAX_INPUT_BYTES): Promise<Uint8Array> {
  try {
    checkFileLength((await stat(path)).size, maxBytes);

    // A pipe has no size until it has been read.
    const chunks: Buffer[] = [];
    let byteCount = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
      byteCount += (chunk as Buffer).length;
      checkFileLength(byteCount, maxBytes);
      chunks.push(chunk as Buffer);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw explained(error, path);
  }
}

export function checkFileLength(byteCount: number, maxBytes: number): void {
  if (byteCount > maxBytes) throw new Refused('file_too_large', { megabytes: maxBytes / 1e6 });
}

function explained(error: unknown, path: string): unknown {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return new Refused('file_missing', { path });
    case 'EISDIR':
      return new Refused('file_is_folder', { path });
    case 'EACCES':
    case 'EPERM':
      return new Refused('file_forbidden', { path });
    default:
      return error;
  }
}
