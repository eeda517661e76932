import * as z from 'zod';
import { idSchema } from '../../../src/domain/actions/schemas';
import { aboutKey, thingsOf } from '../../../src/domain/audit/describe-entry';
import { ENTRY_TYPES } from '../../../src/domain/audit/entry';
import { subjectOf } from '../../../src/domain/audit/sentences/sentences';
import { SUBJECTS } from '../../../src/domain/audit/subjects';
import { namedPeriod, spanOf, type Span } from '../../../src/domain/dashboard/calendar';
import { DATE_LIMITS, PERIOD_NAMES } from '../../../src/domain/dashboard/figures';
import { Refused } from '../../../src/domain/refusals/refusal';
import { dateSchema } from '../../../src/domain/time/time-schemas';
import { localTimeAt } from '../../../src/domain/time/town-time';
import { timeZoneOf, townOf } from '../../../src/domain/town/town';
import { giveWay } from '../dashboard/give-way';
import type { Services } from '../services';
import {
  auditDatabase,
  entriesBefore,
  newestFirst,
  type EntryDoc,
  type Place,
} from './entry-store';

export const filterSchema = z.object({
  person: idSchema.optional().describe('An account’s id, or `operator` for the command line'),
  type: z.enum(ENTRY_TYPES).optional(),
  subject: z.enum(SUBJECTS).optional(),
  about: z.string().max(300).optional().describe('One thing, as an entry’s `thing.about` gives it'),
  period: z.enum(PERIOD_NAMES).default('all'),
  from: dateSchema.optional().describe('The first day in the town, in place of `period`'),
  to: dateSchema.optional().describe('The last day, which is included'),
});
export type Filter = z.infer<typeof filterSchema>;

export const placeSchema = z
  .string()
  .regex(/^\d{1,15}\.\d{1,15}\.[\w-]{1,64}$/, 'expected the `next` of an earlier page')
  .transform((text): Place => {
    const [at, serial, id = ''] = text.split('.');
    return { at: Number(at), serial: Number(serial), id };
  });

interface Search {
  before?: Place;
  limit: number;
  /** It stops early, and gives a place to go on from, once it has read this many. */
  mostRead?: number;
}

export async function findEntries(
  services: Services,
  filter: Filter,
  { before, limit, mostRead = Infinity }: Search,
): Promise<{ entries: EntryDoc[]; next: string | null }> {
  const { startsAt, endsAt } = await spanFor(services, filter);
  const until = Math.min(endsAt, before ? before.at + 1 : Infinity);
  const entries: EntryDoc[] = [];
  let readCount = 0;

  for await (const read of entriesBefore(await auditDatabase(services), until)) {
    const unseen = before ? read.filter((entry) => newestFirst(before, entry) < 0) : read;
    for (const entry of unseen) {
      if (entry.at < startsAt) return { entries, next: null };
      if (!matches(entry, filter)) continue;
      if (entries.length === limit) return { entries, next: placeOf(entries.at(-1)) };
      entries.push(entry);
    }

    readCount += unseen.length;
    if (readCount >= mostRead) return { entries, next: placeOf(unseen.at(-1)) };
    await giveWay(services.urgency);
  }
  return { entries, next: null };
}

function placeOf(entry: Place | undefined): string | null {
  return entry ? [entry.at, entry.serial ?? 0, entry.id].join('.') : null;
}

function matches(entry: EntryDoc, { person, type, subject, about }: Filter): boolean {
  return (
    (!person || entry.actorId === person) &&
    (!type || entry.type === type) &&
    (!subject || subjectOf(entry.kind) === subject) &&
    (!about || thingsOf(entry).some((thing) => aboutKey(thing) === about))
  );
}

async function spanFor({ read, now }: Services, { period, from, to }: Filter): Promise<Span> {
  if (from && to && to < from) throw new Refused('period_backwards');
  if (period === 'all' && !from && !to) return { startsAt: -Infinity, endsAt: Infinity };

  const timeZone = timeZoneOf(await read(townOf));
  const { min, max } = DATE_LIMITS;
  const days =
    from || to
      ? { from: from ?? min, to: to ?? max }
      : namedPeriod(period, localTimeAt(now(), timeZone).date, min);
  return spanOf(days, timeZone);
}
