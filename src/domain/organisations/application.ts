/** An organisation's request to work with the town. What people wrote is in no record. */
import * as z from 'zod';
import type { Role } from '../accounts/roles';
import { message } from '../language/translate';
import { recordType } from '../records/records';
import { ORGANISATION_KINDS } from '../town/town';

export const APPLICATION_LIMITS = {
  nameLength: 200,
  textLength: 2_000,
  documentBytes: 20_000_000,
};

export const STATE_LABELS = {
  waiting: message('Waiting'),
  verified: message('Verified'),
  declined: message('Declined'),
  withdrawn: message('Withdrawn'),
};

export interface Application {
  id: string;
  applicantId: string;
  state: keyof typeof STATE_LABELS;
  sentAt: number;
  settledAt?: number;
  /** The one that verifying it made. */
  organisationId?: string;
}

export const APPLICATIONS = recordType<Application>('application');

/** An admin answers for the whole town, and so is no organisation's member. */
export const MEMBER_ROLES = [
  'office_staff',
  'field_worker',
  'coordinator',
  'operator',
] as const satisfies readonly Role[];

export const applicationTextSchema = z.string().trim().min(1).max(APPLICATION_LIMITS.textLength);

export const particularsSchema = z.object({
  name: z.string().trim().min(1).max(APPLICATION_LIMITS.nameLength),
  kind: z.enum(ORGANISATION_KINDS),
  purpose: applicationTextSchema.describe('What the organisation does'),
});

export type Particulars = z.infer<typeof particularsSchema>;

export type DocumentType = 'application/pdf' | 'image/jpeg';

/** As its applicant sees it. */
export interface ApplicationView extends Application, Particulars {
  /** Why it was declined. */
  reason?: string;
  /** `null` once it is withdrawn. */
  document: { type: DocumentType; byteCount: number } | null;
}

export interface ApplicationForAdmin extends ApplicationView {
  applicant: { name: string; email: string | null; role: Role; organisationId: string | null };
}

/** A document, for a client that reads JSON alone. */
export interface EncodedDocument {
  name: string;
  type: DocumentType;
  base64: string;
}
