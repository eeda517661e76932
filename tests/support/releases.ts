import { cp, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readEnvironment } from '../../functions/cli/environment';

/** A copy of the built app, which can be turned into a later release while it is served. */
export async function copyOfApp() {
  const folder = await mkdtemp(join(tmpdir(), 'hereabouts-app-'));
  const filter = (path: string) => !/\.(br|gz)$/.test(path);
  await cp(readEnvironment(process.env).APP_DIR, folder, { recursive: true, filter });

  /** Every asset gets another name, as after a change to shared code. The page is marked too. */
  async function releaseAgain() {
    const assets = await readdir(join(folder, 'assets'));
    const renamed = (text: string) =>
      assets.reduce((all, name) => all.replaceAll(name, `next-${name}`), text);

    for (const name of assets) {
      const path = join(folder, 'assets', name);
      if (name.endsWith('.js')) await edit(path, renamed);
      await rename(path, join(folder, 'assets', `next-${name}`));
    }
    await edit(join(folder, 'index.html'), (page) =>
      renamed(page).replace('<html', '<html data-next'),
    );
    await edit(join(folder, 'sw.js'), (worker) =>
      renamed(worker).replaceAll('"revision":"', '"revision":"next'),
    );
  }

  return { folder, releaseAgain, remove: () => rm(folder, { recursive: true }) };
}

async function edit(path: string, change: (text: string) => string) {
  await writeFile(path, change(await readFile(path, 'utf8')));
}
