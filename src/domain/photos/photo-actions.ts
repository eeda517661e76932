import * as z from 'zod';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { put, recordKey } from '../records/records';
import { MAX_PHOTOS, UPLOADS, type Photo } from './photo';

export const hashSchema = z.string().regex(/^[0-9a-f]{64}$/, 'expected a SHA-256 in hex');

/** Claims are loose on purpose: nonsense in them counts as absent, and refuses nothing itself. */
export const citedPhotosSchema = z
  .array(
    z.object({
      hash: hashSchema,
      width: z.int().min(1).max(100_000),
      height: z.int().min(1).max(100_000),
      claims: z.object({
        lat: z.number().nullable(),
        lon: z.number().nullable(),
        takenAt: z.string().max(40).nullable(),
        offset: z.string().max(10).nullable(),
        source: z.enum(['exif', 'shutter']),
      }),
    }),
  )
  .max(MAX_PHOTOS)
  .default([]);

export function uploadKeys(photos: readonly Photo[]): string[] {
  return photos.map(({ id }) => recordKey(UPLOADS, id));
}

/** Sent by the gateway once a photo is whole and on disk. It wakes the actions that wait for it. */
export const confirmUpload = actionKind({
  name: 'photo.confirm',
  roles: [],
  schema: z.object({ photoId: idSchema }),
  rule: (_records, { payload, arrivedAt }) => ({
    writes: [put(UPLOADS, { id: payload.photoId, arrivedAt })],
  }),
});
