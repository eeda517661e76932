/** The feeds that a town subscribes to, and how their geocodes map to its zones. */
import * as z from 'zod';
import { actionKind } from '../../actions/action-kind';
import { idSchema } from '../../actions/schemas';
import { put, recordType, remove } from '../../records/records';
import { Refused, type Refusal } from '../../refusals/refusal';
import { geocodeSchema, type Geocode } from './geocodes';
import { afterMapping, afterTrusting } from './reconsider';

export const MAX_SOURCES = 30;
const MAX_GEOCODES = 2_000;

const sourceSchema = z.object({
  id: idSchema,
  name: z.string().trim().min(1, 'it is empty').max(200),
  url: z
    .url({ protocol: /^https?$/, error: 'expected an address that starts with https://' })
    .max(2_000),
  /** Its alerts are published without an operator. */
  isTrusted: z.boolean(),
});

export type Source = z.infer<typeof sourceSchema>;

export const SOURCES = recordType<Source>('cap-source');
export const GEOCODES = recordType<{ id: 'this'; geocodes: Geocode[] }>('cap-geocodes');

/** How the last look at a source went. */
export interface SourceCheck {
  checkedAt: number;
  /** Why the feed itself could not be read. */
  refusal: Refusal | null;
  entryCount: number;
  /** Entries that could not be read. */
  problems: { title: string; refusal: Refusal }[];
}

/** The reply of `GET /api/cap/sources`. An address can hold a key, so only admins get it. */
export interface SourcesReply {
  sources: (Source & { lastCheck: SourceCheck | null })[];
  geocodes: Geocode[];
}

export const saveSource = actionKind({
  name: 'cap.save-source',
  roles: ['admin'],
  schema: sourceSchema,
  rule(records, { payload, arrivedAt }) {
    const others = records.list(SOURCES).filter(({ id }) => id !== payload.id);
    const twin = others.find(({ url }) => url === payload.url);
    if (twin) throw new Refused('source_twice', { name: twin.name });
    if (others.length >= MAX_SOURCES) throw new Refused('too_many_sources', { limit: MAX_SOURCES });

    const unblocked = payload.isTrusted ? afterTrusting(records, payload.id, arrivedAt) : [];
    return { writes: [put(SOURCES, payload), ...unblocked] };
  },
});

/** The alerts that it brought stay until they expire. */
export const removeSource = actionKind({
  name: 'cap.remove-source',
  roles: ['admin'],
  schema: z.object({ id: idSchema }),
  rule: (_records, { payload }) => ({ writes: [remove(SOURCES, payload.id)] }),
});

export const saveGeocodes = actionKind({
  name: 'cap.save-geocodes',
  roles: ['admin'],
  schema: z.object({ geocodes: z.array(geocodeSchema).max(MAX_GEOCODES) }),
  rule: (records, { payload, arrivedAt }) => ({
    writes: [
      put(GEOCODES, { id: 'this', ...payload }),
      ...afterMapping(records, payload.geocodes, arrivedAt),
    ],
  }),
});
