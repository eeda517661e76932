import * as z from 'zod';

/** What `POST /api/people/find` gives. Its reports have no account: imported, or taken for a caller. */
export const findingsSchema = z.object({
  accounts: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      email: z.string().nullable(),
      createdAt: z.number(),
    }),
  ),
  reports: z.array(
    z.object({ id: z.string(), caseId: z.string(), address: z.string(), madeAt: z.number() }),
  ),
});

export type Findings = z.infer<typeof findingsSchema>;
