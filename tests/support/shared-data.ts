import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../../../shared/data', import.meta.url));

/** Tests on real public files skip where the folder is absent, except under CI, where they fail. */
export const skipWithoutSharedData = !existsSync(folder) && process.env.CI !== 'true';

export function sharedFile(path: string): string {
  return join(folder, path);
}
