/**
 * Reads PouchDB's files straight from LevelDB, many keys at a time, where PouchDB's own reads
 * fetch them one by one and queue behind its writes. A test holds the two to the same answers.
 *
 * The layout: `document-store` maps an id to its history, `by-sequence` a sequence to the body
 * written at it. One atomic batch changes both and drops the body that it replaces.
 */
import type { LevelDown } from 'leveldown';
import { FILE_NAME, idBounds, type FileStubs } from '../documents';
import type { Change, Doc, Range, Revision, Stored, StoredFile } from '../store';
import { parseJson, promised, readBytes, readJson, readTexts, scanJson } from './level';

type RevisionNode = [hash: string, status: unknown, children: RevisionNode[]];

export interface History {
  id: string;
  deleted: boolean;
  winningRev: string;
  rev_map: Record<string, number>;
  rev_tree: [{ pos: number; ids: RevisionNode }];
}

const HISTORIES = '\xffdocument-store\xff';
const BODIES = '\xffby-sequence\xff';
const FILES = '\xffattach-binary-store\xff';
const LOCALS = '\xfflocal-store\xff';

const bodyKey = (seq: number): string => BODIES + String(seq).padStart(16, '0');
const currentBodyKey = ({ rev_map, winningRev }: History): string =>
  bodyKey(rev_map[winningRev] ?? 0);

export const isBodyKey = (key: string): boolean => key.startsWith(BODIES) && /\d$/.test(key);
export const isFileKey = (key: string): boolean => key.startsWith(FILES);

/** The histories of these ids, and the raw entries that PouchDB reads when it writes them. */
export async function readBeforeWrite(
  level: LevelDown,
  ids: string[],
): Promise<{ histories: (History | undefined)[]; entries: Map<string, string | undefined> }> {
  const historyKeys = ids.map((id) => HISTORIES + id);
  const historyTexts = await readTexts(level, historyKeys);
  const histories = historyTexts.map(parseJson<History>);

  const bodyKeys = histories.filter((history) => history !== undefined).map(currentBodyKey);
  const texts = [...historyTexts, ...(await readTexts(level, bodyKeys))];
  const entries = new Map([...historyKeys, ...bodyKeys].map((key, index) => [key, texts[index]]));
  return { histories, entries };
}

export async function readDocs<T>(
  level: LevelDown,
  ids: readonly string[],
): Promise<(Stored<T> | undefined)[]> {
  const bodies = await readBodies(level, await readHistories(level, ids));
  return bodies.map((found) => (found?.body._deleted ? undefined : (found?.body as Stored<T>)));
}

export async function readRevisions(
  level: LevelDown,
  ids: readonly string[],
): Promise<(Revision | undefined)[]> {
  const bodies = await readBodies(level, await readHistories(level, ids));
  return bodies.map((found) => found && { ...found.body, _revisions: ancestry(found.history) });
}

export async function readRange<T>(level: LevelDown, range: Range): Promise<Stored<T>[]> {
  const { low, high } = idBounds(range);
  const { limit = Infinity, descending = false } = range;
  const docs: Stored<T>[] = [];
  let from =
    low === range.after && !descending ? { gt: HISTORIES + low } : { gte: HISTORIES + low };
  let lt = HISTORIES + high;

  // Pages grow, so that a long run of tombstones costs few round trips.
  for (let size = Math.min(limit, 1000); docs.length < limit; size = Math.min(size * 2, 1000)) {
    const page = await scanJson<History>(level, { ...from, lt, reverse: descending, limit: size });
    const living = page.map(([, history]) => history).filter((history) => !history.deleted);

    for (const found of await readBodies(level, living)) {
      if (found && !found.body._deleted) docs.push(found.body as Stored<T>);
    }

    const lastKey = page.at(-1)?.[0];
    if (page.length < size || lastKey === undefined) break;
    if (descending) lt = lastKey;
    else from = { gt: lastKey };
  }
  return docs.slice(0, limit);
}

export async function readChanges<T>(
  level: LevelDown,
  since: number,
  limit: number,
): Promise<Change<T>[]> {
  const page = await scanJson<Stored<T & Doc>>(level, {
    gt: bodyKey(since),
    lt: bodyKey(Number.MAX_SAFE_INTEGER),
    limit,
  });

  return page.map(([key, doc]) => {
    const change = { seq: String(Number(key.slice(BODIES.length))), id: doc._id, rev: doc._rev };
    return doc._deleted ? change : { ...change, doc: markStubs(doc) };
  });
}

export async function readAttachedFile(
  level: LevelDown,
  id: string,
): Promise<StoredFile | undefined> {
  const [doc] = await readDocs<FileStubs>(level, [id]);
  const stub = doc?._attachments?.[FILE_NAME];
  if (!stub) return undefined;

  const bytes = stub.length === 0 ? Buffer.alloc(0) : await readBytes(level, FILES + stub.digest);
  return bytes && { contentType: stub.content_type, bytes };
}

export async function readLocal<T>(level: LevelDown, name: string): Promise<T | undefined> {
  const [local] = await readJson<{ value: T }>(level, [`${LOCALS}_local/${name}`]);
  return local?.value;
}

export function writeLocal(level: LevelDown, name: string, value: unknown): Promise<void> {
  const text = JSON.stringify({ _id: `_local/${name}`, _rev: '0-1', v: 1, value });
  return promised((done) => level.put(`${LOCALS}_local/${name}`, text, { sync: false }, done));
}

function readHistories(level: LevelDown, ids: readonly string[]): Promise<(History | undefined)[]> {
  return readJson<History>(
    level,
    ids.map((id) => HISTORIES + id),
  );
}

type Found = { history: History; body: Stored<Doc> } | undefined;

async function readBodies(level: LevelDown, histories: (History | undefined)[]): Promise<Found[]> {
  const known = histories.filter((history) => history !== undefined);
  const keys = known.map(currentBodyKey);
  const bodies = (await readJson<Stored<Doc>>(level, keys))
    .map((body) => body && markStubs(body))
    .values();
  const found: Found[] = [];

  for (const history of histories) {
    const body = history && (bodies.next().value as Stored<Doc> | undefined);
    found.push(history && (body ? { history, body } : await readReplaced(level, history)));
  }
  return found;
}

/** Without the mark, writing the document back would mean a new file that has no bytes. */
function markStubs<D extends Doc>(doc: D & FileStubs): D {
  if (doc._attachments) for (const file of Object.values(doc._attachments)) file.stub = true;
  return doc;
}

/** A write came between reading a history and reading its body. */
async function readReplaced(level: LevelDown, stale: History): Promise<Found> {
  const [history] = await readHistories(level, [stale.id]);
  if (history?.winningRev === stale.winningRev) {
    throw new Error(`The embedded store is damaged: "${stale.id}" has no body.`);
  }
  return (await readBodies(level, [history]))[0];
}

/** Nothing replicates into this store, so a history never branches. */
function ancestry({ rev_tree: [root] }: History): Revision['_revisions'] {
  const ids: string[] = [];
  for (let node: RevisionNode | undefined = root.ids; node; node = node[2][0]) ids.push(node[0]);
  return { start: root.pos + ids.length - 1, ids: ids.reverse() };
}
