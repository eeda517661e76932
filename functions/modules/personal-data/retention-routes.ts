import * as z from 'zod';
import { idSchema } from '../../../src/domain/actions/schemas';
import { CASES } from '../../../src/domain/cases/case';
import { ownCase } from '../../../src/domain/cases/find-case';
import {
  periodsOf,
  periodsSchema,
  retentionTallySchema,
  type RetentionState,
} from '../../../src/domain/personal-data/retention';
import { Refused } from '../../../src/domain/refusals/refusal';
import { requireActor, SIGNED_IN, type Api } from '../api';
import { recordChange } from '../audit/trail';
import { listErasures } from './erasures';
import type { Keeper } from './inventory';
import { noteReportErasure } from './reports-naming';
import { lastRunOf, runRetention, tryRetention } from './run-retention';

const ABOUT = { ...SIGNED_IN, tags: ['personal data'] };
const TALLIED = { ...ABOUT, response: { 200: retentionTallySchema } };

export function addRetentionRoutes(api: Api, keeper: Keeper): void {
  api.get(
    '/api/retention',
    {
      schema: {
        ...ABOUT,
        summary: 'The last run of the retention rules, and unfinished erasures (admins)',
      },
    },
    async (request): Promise<RetentionState> => {
      requireActor(request, ['admin']);
      return {
        lastRun: await lastRunOf(keeper),
        unfinishedCount: (await listErasures(keeper)).length,
      };
    },
  );

  api.post(
    '/api/retention/dry-run',
    {
      schema: {
        ...TALLIED,
        summary: 'Count what these periods, or else the town’s, would erase now (admins)',
        body: z.object({ periods: periodsSchema.optional() }),
      },
    },
    async (request) => {
      requireActor(request, ['admin']);
      return tryRetention(keeper, request.body.periods ?? (await keeper.read(periodsOf)));
    },
  );

  api.post(
    '/api/retention/run',
    { schema: { ...TALLIED, summary: 'Apply the town’s periods now (admins)' } },
    async (request) => {
      const admin = requireActor(request, ['admin']);
      return runRetention(keeper, await keeper.read(periodsOf), admin);
    },
  );

  api.delete(
    '/api/reports/:id/content',
    {
      schema: {
        ...ABOUT,
        summary: 'Erase one report’s text, answers, photos and caller (admins)',
        params: z.object({ id: idSchema }),
      },
    },
    async (request, reply) => {
      const admin = requireActor(request, ['admin']);
      const { id: entryId } = request.params;
      const kase = await keeper.read((records) => ownCase(records, entryId, admin));
      const report = kase.evidence.find(({ id }) => id === entryId);
      if (!report) throw new Refused('unknown_entry');

      await noteReportErasure(keeper, [{ kase, report }]);
      await recordChange(keeper, admin, {
        kind: 'report.erase',
        thing: { type: CASES.name, id: kase.id },
      });
      return reply.code(202).send({});
    },
  );
}
