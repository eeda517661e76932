import * as z from 'zod';
import { ROLES } from '../../../src/domain/accounts/roles';

export const MAX_NAME_LENGTH = 100;

/** One line, whatever was pasted. */
export function tidyName(typed: string): string {
  return typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export const nameSchema = z.string().overwrite(tidyName).min(1).max(MAX_NAME_LENGTH);

/** As typed. `requireEmail` judges it, in words that a resident can follow. */
export const emailSchema = z.string().max(1_000);
export const codeSchema = z.string().max(100);
export const secretSchema = z.string().max(200);

export const profileSchema = z.object({
  id: z.string(),
  role: z.enum(ROLES),
  organisationId: z.string().nullable(),
  name: z.string(),
  email: z.string().nullable(),
});

export const signedInSchema = z.object({ token: z.string(), profile: profileSchema });

export const NO_CONTENT = { 204: z.null().describe('Done') };
