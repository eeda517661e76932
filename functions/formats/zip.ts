import { isUtf8 } from 'node:buffer';
import { unzipSync } from 'fflate';
import { Refused } from '../../src/domain/refusals/refusal';

const MAX_UNPACKED_BYTES = 250_000_000;
const MAX_FILES = 1000;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/**
 * Unpacks the wanted files, by path. Sizes are checked first, and no file gets more room than it
 * declares, so a zip bomb cannot fill the memory.
 */
export function unzip(bytes: Uint8Array, wanted: RegExp): Map<string, Uint8Array> {
  const isWanted = (path: string) => wanted.test(path) && !/(^|[/\\])(__MACOSX|\._)/.test(path);
  try {
    checkDeclaredSizes(bytes, isWanted);
    const files = unzipSync(bytes, { filter: ({ name }) => isWanted(name) });
    return new Map(Object.entries(files).map(([path, file]) => [readablePath(path), file]));
  } catch (error) {
    if (error instanceof Refused) throw error;
    throw new Refused('file_damaged', { format: 'zip', detail: (error as Error).message });
  }
}

function checkDeclaredSizes(bytes: Uint8Array, isWanted: (path: string) => boolean): void {
  const isEncrypted = ((bytes[6] ?? 0) & 1) === 1;
  if (isEncrypted) throw new Refused('zip_encrypted');

  let byteCount = 0;
  let fileCount = 0;
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      byteCount += isWanted(name) ? Math.max(size, originalSize) : 0;
      fileCount += 1;
      if (byteCount <= MAX_UNPACKED_BYTES && fileCount <= MAX_FILES) return false;
      throw new Refused('zip_too_large', { megabytes: MAX_UNPACKED_BYTES / 1e6, files: MAX_FILES });
    },
  });
}

/** Some tools write UTF-8 paths without saying so, and Windows tools may write backslashes. */
function readablePath(path: string): string {
  const raw = Buffer.from(path, 'latin1');
  const isUnmarked = raw.toString('latin1') === path && isUtf8(raw);
  return (isUnmarked ? raw.toString() : path).replaceAll('\\', '/');
}
