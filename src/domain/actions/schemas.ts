import * as z from 'zod';
import { t } from '../language/translate';
import { Refused } from '../refusals/refusal';

export const idSchema = z
  .string()
  .regex(/^[\w-]{1,64}$/, 'expected 1 to 64 letters, digits, hyphens or underscores');

/** Milliseconds since 1970, within what a date can hold. */
export const timeSchema = z.number().min(-8e15).max(8e15);

export const latitudeSchema = z.number().min(-90).max(90);
export const longitudeSchema = z.number().min(-180).max(180);
export const positionSchema = z.object({ lat: latitudeSchema, lon: longitudeSchema });

export const deviceActionSchema = z.object({
  id: idSchema,
  kind: z.string().min(1).max(64),
  v: z.int().min(1),
  createdAt: timeSchema,
  payload: z.unknown(),
  follows: idSchema.optional(),
  lastContact: z.object({ deviceTime: timeSchema, serverTime: timeSchema }).optional(),
});

/** Parses, or refuses with the first field at fault. */
export function parseOrRefuse<T>(schema: z.ZodType<T>, input: unknown, whole = 'The request'): T {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;

  const [issue] = parsed.error.issues;
  throw invalidField(issue?.path.join('.') || whole, issue?.message ?? parsed.error.message);
}

/** From a schema's own wording of what is wrong. */
export function invalidField(field: string, complaint: string): Refused {
  const reason = complaint.endsWith('received undefined')
    ? t('it is missing')
    : complaint.replace(/^Invalid (input|option): /, '');
  return new Refused('invalid', { field, reason });
}
