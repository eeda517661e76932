import * as z from 'zod';
import { ROLES } from '../../../src/domain/accounts/roles';

export const codeSchema = z.string().max(100);
export const secretSchema = z.string().max(200);

export const profileSchema = z.object({
  id: z.string(),
  role: z.enum(ROLES),
  organisationId: z.string().nullable(),
  limits: z
    .object({ id: z.string(), categoryIds: z.string().array(), zoneIds: z.string().array() })
    .optional(),
  name: z.string(),
  email: z.string().nullable(),
});

export const signedInSchema = z.object({ token: z.string(), profile: profileSchema });

export const NO_CONTENT = { 204: z.null().describe('Done') };
