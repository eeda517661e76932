/** The REST API's fields for a report or further evidence, and the action payload that they make. */
import * as z from 'zod';
import { latitudeSchema, longitudeSchema } from '../../../src/domain/actions/schemas';
import { CASE_LIMITS } from '../../../src/domain/cases/case';
import type { Fix } from '../../../src/domain/cases/evidence-policy';
import type { PhotoMetadata } from '../../../src/domain/photos/metadata';
import type { CitedPhoto, PhotoClaims } from '../../../src/domain/photos/photo';
import { preparePhoto, type PreparedPhoto } from '../../formats/photo/photo';
import { countUpload } from '../media/daily-volume';
import { storePhoto } from '../media/photo-store';
import type { Envelope, Services } from '../services';

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A number that came as text. Unlike `Number`, it reads nothing into an empty or odd value. */
export function decimal<T extends z.ZodNumber>(schema: T): z.ZodType<number> {
  return z.preprocess((value, context) => {
    if (typeof value !== 'string') return value;
    if (!DECIMAL.test(value)) context.addIssue('expected a number, with a point for decimals');
    return Number(value);
  }, schema);
}

type WallTime = Pick<PhotoClaims, 'takenAt' | 'offset'>;

const DATE_TIME =
  /^(\d{4})[-:](\d\d)[-:](\d\d)[T ](\d\d:\d\d)(:\d\d)?(?:[.,]\d+)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** ISO 8601, EXIF's own spelling, or seconds or milliseconds since 1970. */
function wallTimeOf(value: string | number | undefined): WallTime {
  const text = String(value).trim();
  if (/^\d{9,13}(\.\d+)?$/.test(text)) {
    const ms = Number(text) < 1e11 ? Number(text) * 1000 : Number(text);
    return wallTimeOf(new Date(ms).toISOString());
  }

  const [, year, month, day, clock, seconds = ':00', zone] = DATE_TIME.exec(text) ?? [];
  const takenAt = `${year}-${month}-${day}T${clock}${seconds}`;
  const time = Date.parse(`${takenAt}Z`);
  const isReal = !Number.isNaN(time) && new Date(time).toISOString().startsWith(takenAt);
  return isReal
    ? { takenAt, offset: zone ? offsetOf(zone) : null }
    : { takenAt: null, offset: null };
}

function offsetOf(zone: string): string {
  const digits = (zone.toUpperCase() === 'Z' ? '+00' : zone).replace(':', '').padEnd(5, '0');
  return `${digits.slice(0, 3)}:${digits.slice(3)}`;
}

const timeField = z
  .union([z.string(), z.number()])
  .transform((value) => {
    const { takenAt, offset } = wallTimeOf(value);
    return takenAt === null ? NaN : Date.parse(takenAt + (offset ?? 'Z'));
  })
  .refine((time) => !Number.isNaN(time), 'expected an ISO 8601 time, such as 2030-01-31T09:30:00Z');

const claimField = z.union([z.string(), z.number()]).optional();

export const photoField = z
  .array(z.custom<Buffer>((value) => Buffer.isBuffer(value)))
  .default([])
  .meta({ description: 'Up to four files', items: { type: 'string', format: 'binary' } });

export const submissionFields = z.looseObject({
  latitude: decimal(latitudeSchema).optional(),
  longitude: decimal(longitudeSchema).optional(),
  accuracy_meters: decimal(z.number().min(0).max(1e7)).optional(),
  description: z.string().max(CASE_LIMITS.textLength).optional(),
  photo: photoField,
  private: z.union([z.boolean(), z.stringbool()]).optional(),
  timestamp: timeField.optional().describe('When it was made. UTC, unless it says otherwise'),
  sent_at: timeField.optional().describe('Now, by the same clock, so that its error cancels out'),
  exif_timestamp: claimField.describe('For a photo that has no EXIF time of its own'),
  exif_lat: claimField.describe('For a photo that has no EXIF position of its own'),
  exif_long: claimField,
});

type Fields = z.infer<typeof submissionFields>;

export interface Submission {
  fix: Fix | null;
  description: string | undefined;
  photos: CitedPhoto[];
  isPrivate: boolean | undefined;
}

export async function submissionFrom(
  services: Services,
  authorId: string,
  fields: Fields,
): Promise<Submission> {
  const { latitude: lat, longitude: lon, accuracy_meters: accuracyMeters } = fields;
  const hasFix = lat !== undefined && lon !== undefined && accuracyMeters !== undefined;
  return {
    fix: hasFix ? { lat, lon, accuracyMeters } : null,
    description: fields.description,
    photos: await storePhotos(services, authorId, fields),
    isPrivate: fields.private,
  };
}

export function timesFrom({ timestamp, sent_at }: Fields): Envelope {
  return { createdAt: timestamp, sentAt: sent_at };
}

/** One bad file refuses them all, before any is stored. */
export async function storePhotos(
  services: Services,
  authorId: string,
  fields: Fields,
): Promise<CitedPhoto[]> {
  const prepared: PreparedPhoto[] = [];
  for (const file of fields.photo) prepared.push(await preparePhoto(file));
  for (const { bytes } of prepared) await countUpload(services, authorId, bytes.length);

  return Promise.all(
    prepared.map(async ({ bytes, width, height, metadata }) => ({
      hash: await storePhoto(services, authorId, bytes),
      width,
      height,
      claims: claimsFrom(metadata, fields),
    })),
  );
}

/** What the file itself says comes first. A claim that makes no sense is absent. */
function claimsFrom({ lat, lon, takenAt, offset }: PhotoMetadata, fields: Fields): PhotoClaims {
  const degrees = (value: unknown): number | null =>
    decimal(z.number()).safeParse(value).data ?? null;

  return {
    ...(lat === null
      ? { lat: degrees(fields.exif_lat), lon: degrees(fields.exif_long) }
      : { lat, lon }),
    ...(takenAt === null ? wallTimeOf(fields.exif_timestamp) : { takenAt, offset }),
    source: 'exif',
  };
}
