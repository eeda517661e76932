import * as z from 'zod';
import { CASE_ROLES } from '../../../src/domain/accounts/roles';
import { followMerges, namedCase } from '../../../src/domain/cases/find-case';
import { STATUSES } from '../../../src/domain/cases/status';
import { BATCH_LIMITS } from '../../../src/domain/imports/batches';
import {
  instantOf,
  preparedReportSchema,
  type PreparedReport,
} from '../../../src/domain/imports/prepare-reports';
import { referenceKey } from '../../../src/domain/imports/reading';
import {
  importReports,
  outcomeOf,
  type DatedReport,
} from '../../../src/domain/imports/report-import';
import { tracesOf } from '../../../src/domain/imports/traces';
import { handles } from '../../../src/domain/people/limits';
import { timeZoneSchema } from '../../../src/domain/time/time-schemas';
import { timeZoneOf, townOf } from '../../../src/domain/town/town';
import { requireActor, SIGNED_IN, type Api } from '../api';
import type { Services } from '../services';
import { BATCH_OPTIONS, BATCH_SCHEMA, dryRunField, storableBatch, tags } from './batch-route';

const batchSchema = z.object({
  reports: z.array(preparedReportSchema).max(BATCH_LIMITS.items),
  timeZone: timeZoneSchema.optional().describe("Of times without an offset. Default: the town's"),
  ...dryRunField,
});

const foundSchema = z.object({
  id: z.string(),
  categoryId: z.string(),
  address: z.string(),
  status: z.enum(STATUSES),
  createdAt: z.number(),
});

export function addReportRoutes(api: Api, { read, actions, now }: Services): void {
  api.post(
    '/api/imports/reports',
    {
      ...BATCH_OPTIONS,
      schema: {
        ...BATCH_SCHEMA,
        summary: "Adds reports from another system's history, except those that are here (admin)",
        body: batchSchema,
      },
    },
    async (request) => {
      const { isDryRun, ...batch } = storableBatch(request.body);
      const timeZone = batch.timeZone ?? timeZoneOf(await read(townOf));
      const all = batch.reports.map((report) => dated(report, timeZone, now()));
      const outcomes = await read((records) => all.map((report) => outcomeOf(records, report)));

      const reports = all.filter((_, at) => outcomes[at] !== 'known');
      if (!isDryRun && reports.length > 0) {
        await actions.perform(requireActor(request), importReports, { reports });
      }
      const added = outcomes.filter((outcome) => outcome === 'added').length;
      return { added, updated: reports.length - added, known: all.length - reports.length };
    },
  );

  api.get(
    '/api/imports/cases',
    {
      schema: {
        ...SIGNED_IN,
        tags,
        summary: 'The cases, however old, that a reference of an earlier system leads to (staff)',
        querystring: z.object({ reference: z.string().min(1).max(200) }),
        response: { 200: foundSchema.array() },
      },
    },
    (request) => {
      const staff = requireActor(request, CASE_ROLES);
      return read((records) => {
        const cases = tracesOf(records, referenceKey(request.query.reference)).flatMap(
          ({ reportId }) => followMerges(records, namedCase(records, reportId))?.kase ?? [],
        );
        return [...new Set(cases)].filter((kase) => handles(records, staff, kase));
      });
    },
  );
}

/** Nothing lies in the future, and nothing changed before it was reported. */
function dated(prepared: PreparedReport, timeZone: string, now: number): DatedReport {
  const { reportedAt, changedAt, ...report } = prepared;
  const past = (stamp: string): number => Math.min(instantOf(stamp, timeZone), now);
  const changed = changedAt === null ? undefined : past(changedAt);
  const madeAt = reportedAt === null ? (changed ?? now) : past(reportedAt);
  return { ...report, madeAt, changedAt: Math.max(madeAt, changed ?? madeAt) };
}
