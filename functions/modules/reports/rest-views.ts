/** Cases and reports as the REST API spells them. Its paths call a case an issue. */
import * as z from 'zod';
import { idSchema } from '../../../src/domain/actions/schemas';
import { stepAt } from '../../../src/domain/cases/standing';
import { STATUS_LABELS, STATUSES } from '../../../src/domain/cases/status';
import {
  afterPhotosOf,
  type MyReport,
  type PublicCase,
} from '../../../src/domain/cases/view-types';
import { t } from '../../../src/domain/language/translate';
import type { Photo } from '../../../src/domain/photos/photo';

export const issueParams = z.object({
  id: idSchema.describe('Of an issue, or of any of its reports. Merges are followed'),
});

const photosSchema = z.array(z.string()).describe('Addresses, relative to the server');

const stepSchema = z
  .object({ id: z.string(), name: z.string() })
  .optional()
  .describe("One of the category's own steps within the status, as it was called when taken");

const viewSchema = z.object({
  id: z.string(),
  category_id: z.string(),
  status: z.enum(STATUSES),
  status_label: z.string(),
  step: stepSchema,
  latitude: z.number(),
  longitude: z.number(),
  address: z.string(),
  zone: z.string().nullable(),
  organisation_id: z.string().nullable(),
  description: z.string(),
  created_at: z.string(),
  updated_at: z.string(),
  photos: photosSchema,
  after_photos: photosSchema,
  timeline: z.array(
    z.object({
      at: z.string(),
      status: z.enum(STATUSES).nullable(),
      step: stepSchema,
      note: z.string(),
      photos: photosSchema,
    }),
  ),
});

export const issueSchema = viewSchema.extend({ report_count: z.int() });

export const reportSchema = viewSchema.extend({
  issue_id: z.string(),
  vote: z.enum(['LIKE', 'DISLIKE']).nullable(),
});

export function asIssue(kase: PublicCase): z.infer<typeof issueSchema> {
  return { ...asView(kase), report_count: kase.reportCount };
}

export function asReport(report: MyReport): z.infer<typeof reportSchema> {
  return { ...asView(report), issue_id: report.caseId, vote: report.myVote };
}

function asView(view: PublicCase | MyReport): z.infer<typeof viewSchema> {
  const addresses = (photos: Photo[]): string[] =>
    photos.map(({ id }) => `/media/cases/${view.id}/${id}`);

  return {
    id: view.id,
    category_id: view.categoryId,
    status: view.status,
    status_label: t(STATUS_LABELS[view.status]),
    step: stepAt(view.timeline) ?? undefined,
    latitude: view.position.lat,
    longitude: view.position.lon,
    address: view.address,
    zone: view.zoneName,
    organisation_id: view.organisationId,
    description: view.description,
    created_at: new Date(view.createdAt).toISOString(),
    updated_at: new Date(view.updatedAt).toISOString(),
    photos: addresses(view.photos),
    after_photos: addresses(afterPhotosOf(view)),
    timeline: view.timeline.map(({ at, status, step, note, photos }) => ({
      at: new Date(at).toISOString(),
      status,
      step,
      note,
      photos: addresses(photos),
    })),
  };
}
