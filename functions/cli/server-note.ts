/** A running server leaves a note in its data folder, by which commands find it and act on it. */
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';

const noteSchema = z.object({ url: z.string(), operatorSecret: z.string() });
export type ServerNote = z.infer<typeof noteSchema>;

function pathIn(dataDir: string): string {
  return join(dataDir, 'running.json');
}

export async function leaveNote(
  dataDir: string,
  { url, operatorSecret }: ServerNote,
): Promise<void> {
  const draft = `${pathIn(dataDir)}.${process.pid}`;
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  await writeFile(draft, JSON.stringify({ url, operatorSecret }), { mode: 0o600 });
  await rename(draft, pathIn(dataDir));
}

/** A server that was killed leaves its note behind, so a note does not prove that one runs. */
export async function readNote(dataDir: string): Promise<ServerNote | undefined> {
  try {
    return noteSchema.parse(JSON.parse(await readFile(pathIn(dataDir), 'utf8')));
  } catch {
    return undefined;
  }
}

export function removeNote(dataDir: string): Promise<void> {
  return rm(pathIn(dataDir), { force: true });
}
