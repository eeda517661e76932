import { Readable } from 'node:stream';
import * as z from 'zod';
import { OFFICE_ROLES } from '../../../src/domain/accounts/roles';
import { DAY_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import { spanOf } from '../../../src/domain/dashboard/calendar';
import type { CaseFacts } from '../../../src/domain/dashboard/case-facts';
import { CASE_FORMATS, caseFile, type CaseFile } from '../../../src/domain/dashboard/case-files';
import { caseRowWriter } from '../../../src/domain/dashboard/case-table';
import { visitInSlices } from '../../../src/domain/dashboard/slices';
import { wasOpenDuring } from '../../../src/domain/dashboard/tally';
import { requireActor, SIGNED_IN, type Api } from '../api';
import { recordLook } from '../audit/trail';
import type { Services } from '../services';
import type { CaseIndex } from './case-index';
import { selectCases, staffQuery, type Selection } from './selection';

const ROWS_AT_A_TIME = 500;

const querystring = staffQuery.extend({
  format: z.enum(CASE_FORMATS).default('csv'),
  decimal: z.enum(['point', 'comma']).default('point').describe('`comma` brings semicolons'),
});

export function addExportRoute(api: Api, services: Services, index: CaseIndex): void {
  const summary = 'The cases that were open at any time in a period, oldest first. It is logged.';
  api.get(
    '/api/dashboard/cases',
    {
      config: { rateLimit: { max: 20, timeWindow: MINUTE_MS } },
      schema: { ...SIGNED_IN, tags: ['dashboard'], summary, querystring },
    },
    async (request, reply) => {
      const viewer = requireActor(request, OFFICE_ROLES);
      const { format, decimal, ...query } = request.query;
      const selection = await selectCases(services, index, viewer, query);
      const { period, timeZone } = selection;
      const span = spanOf(period, timeZone);
      const cases = selection.cases.filter((facts) => wasOpenDuring(facts, span));

      await recordLook(services, viewer, { kind: 'look.case-export', amount: cases.length });
      services.log.info(
        { accountId: viewer.id, ...query, period, format, caseCount: cases.length },
        'Cases were exported.',
      );
      const file = caseFile(format, decimal === 'comma' ? 'de' : 'en');
      const name = `cases-${period.from}-${period.to}.${format}`;
      return reply
        .type(`${file.type}; charset=utf-8`)
        .header('content-disposition', `attachment; filename="${name}"`)
        .send(Readable.from(piecesOf(file, { ...selection, cases }), { objectMode: false }));
    },
  );
}

async function* piecesOf(file: CaseFile, selection: Selection): AsyncGenerator<string> {
  const { pause } = selection;
  const rowOf = caseRowWriter(selection);
  yield file.head;

  const cases = await oldestFirst(selection);
  for (let at = 0; at < cases.length; at += ROWS_AT_A_TIME) {
    await pause();
    const rows = cases.slice(at, at + ROWS_AT_A_TIME).map(rowOf);
    yield (at > 0 ? file.between : '') + file.body(rows);
  }
  yield file.tail;
}

/** A month at a time, since one sort of them all would hold the thread. */
async function oldestFirst({ cases, pause }: Selection): Promise<CaseFacts[]> {
  const months = new Map<number, CaseFacts[]>();
  await visitInSlices(cases, pause, (facts) => {
    const month = Math.floor(facts.openedAt / (30 * DAY_MS));
    const listed = months.get(month) ?? [];
    if (listed.push(facts) === 1) months.set(month, listed);
  });

  const sorted: CaseFacts[] = [];
  for (const [, listed] of [...months].sort(([a], [b]) => a - b)) {
    await pause();
    for (const facts of listed.sort((a, b) => a.openedAt - b.openedAt)) sorted.push(facts);
  }
  return sorted;
}
