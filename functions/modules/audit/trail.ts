/** What other modules do with the audit log. Actions need no call: their decisions are followed. */
import { randomUUID } from 'node:crypto';
import type { Actor } from '../../../src/domain/accounts/roles';
import type { AuditEntry, ChangeKind, Deed, LookKind } from '../../../src/domain/audit/entry';
import { writeAll } from '../../store/write-all';
import type { Services } from '../services';
import { addOrCount, auditDatabase, entriesBefore, entryDoc, raiseKeptSince } from './entry-store';

/** Await it before answering: it throws where the look cannot be recorded. */
export async function recordLook(
  services: Services,
  actor: Pick<Actor, 'id'>,
  look: Deed<LookKind>,
): Promise<void> {
  const entry = { ...look, type: 'look' as const, actorId: actor.id, at: services.now() };
  await addOrCount(await auditDatabase(services), entry);
}

/** For a change that is not an action. */
export async function recordChange(
  services: Services,
  actor: Pick<Actor, 'id'>,
  change: Deed<ChangeKind>,
): Promise<void> {
  const entry = { ...change, type: 'change' as const, actorId: actor.id, at: services.now() };
  await writeAll(await auditDatabase(services), [entryDoc(entry, randomUUID())], { flush: true });
}

/** What one person changed and looked at, newest first. */
export async function entriesBy(services: Services, accountId: string): Promise<AuditEntry[]> {
  const found: AuditEntry[] = [];
  for await (const entries of entriesBefore(await auditDatabase(services))) {
    for (const { _id, _rev, serial, serials, ...entry } of entries) {
      if (entry.actorId === accountId) found.push(entry);
    }
  }
  return found;
}

/** Resolves to how many entries went, or would go. */
export async function dropEntriesBefore(
  services: Services,
  time: number,
  { isDryRun }: { isDryRun: boolean },
): Promise<number> {
  const database = await auditDatabase(services);
  if (!isDryRun) await raiseKeptSince(database, time);

  let count = 0;
  for await (const entries of entriesBefore(database, time)) {
    count += entries.length;
    if (isDryRun || entries.length === 0) continue;
    await database.write(entries.map(({ _id, _rev }) => ({ _id, _rev, _deleted: true })));
  }
  return count;
}
