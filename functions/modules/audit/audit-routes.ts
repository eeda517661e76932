/** The log is only read here. No route changes or removes an entry. */
import * as z from 'zod';
import { MEMBERS, SYSTEM, type Actor } from '../../../src/domain/accounts/roles';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import { invalidField } from '../../../src/domain/actions/schemas';
import { auditTable } from '../../../src/domain/audit/audit-table';
import { describeEntry } from '../../../src/domain/audit/describe-entry';
import type { AuditEntry } from '../../../src/domain/audit/entry';
import type { AuditedPerson, AuditPage, ShownEntry } from '../../../src/domain/audit/shown-entry';
import { t } from '../../../src/domain/language/translate';
import { DEACTIVATIONS, ROLE_CHANGES } from '../../../src/domain/people/standing';
import { Refused } from '../../../src/domain/refusals/refusal';
import { writeCsv } from '../../../src/domain/tables/csv';
import { timeZoneOf, townOf } from '../../../src/domain/town/town';
import { findAccounts } from '../accounts/accounts';
import { requireActor, SIGNED_IN, type Api } from '../api';
import { giveWay } from '../dashboard/give-way';
import type { Services } from '../services';
import { filterSchema, findEntries, placeSchema } from './find-entries';
import { enterActions } from './follow-actions';
import { namesFor } from './thing-names';
import { recordLook } from './trail';

const ABOUT = { ...SIGNED_IN, tags: ['audit'] };
/** A reader should find the change that they have just made. */
const CATCH_UP_MS = { page: 2_000, export: 20_000 };
const MOST_READ_FOR_A_PAGE = 50_000;
const MOST_EXPORTED = 50_000;
const NAMED_AT_A_TIME = 500;

const pageQuery = filterSchema.extend({
  before: placeSchema.optional().describe('The `next` of the page before'),
  limit: z.coerce.number().int().min(1).max(200).default(50),
});

const exportQuery = filterSchema.extend({
  format: z.enum(['csv', 'json']).default('csv'),
  decimal: z.enum(['point', 'comma']).default('point').describe('`comma` brings semicolons'),
});

export function addAuditRoutes(api: Api, services: Services): void {
  api.get(
    '/api/audit',
    {
      schema: {
        ...ABOUT,
        summary: 'Who changed or looked at what, newest first (admin)',
        querystring: pageQuery,
      },
    },
    async (request): Promise<AuditPage> => {
      const admin = requireActor(request, ['admin']);
      const { before, limit, ...filter } = request.query;
      const isBehind = !before && !(await enterActions(services, CATCH_UP_MS.page));
      const search = { before, limit, mostRead: MOST_READ_FOR_A_PAGE };
      const { entries, next } = await findEntries(services, filter, search);
      return { entries: await shown(services, admin, entries), next, isBehind };
    },
  );

  api.get(
    '/api/audit/export',
    {
      config: { rateLimit: { max: 20, timeWindow: MINUTE_MS } },
      schema: {
        ...ABOUT,
        summary: 'The same as a table (admin). It is logged.',
        querystring: exportQuery,
      },
    },
    async (request, reply) => {
      const admin = requireActor(request, ['admin']);
      const { format, decimal, ...filter } = request.query;
      if (!(await enterActions(services, CATCH_UP_MS.export))) throw new Refused('still_deciding');
      const { entries, next } = await findEntries(services, filter, { limit: MOST_EXPORTED });
      if (next) throw tooLongToExport();

      const timeZone = timeZoneOf(await services.read(townOf));
      const rows = auditTable(await shown(services, admin, entries), timeZone);
      await recordLook(services, admin, { kind: 'look.audit-export', amount: entries.length });
      if (format === 'json') return { rows };
      return reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', 'attachment; filename="audit-log.csv"')
        .send(writeCsv(rows, decimal === 'comma' ? 'de' : 'en'));
    },
  );

  api.get(
    '/api/audit/people',
    { schema: { ...ABOUT, summary: 'Present and former staff, to filter the log by (admin)' } },
    (request) => {
      requireActor(request, ['admin']);
      return auditedPeople(services);
    },
  );
}

function tooLongToExport(): Refused {
  const reason = t('it has more than {limit, number} entries. Export it in shorter parts.', {
    limit: MOST_EXPORTED,
  });
  return invalidField(t('The period'), reason);
}

async function shown(
  services: Services,
  admin: Actor,
  entries: readonly AuditEntry[],
): Promise<ShownEntry[]> {
  const described: ShownEntry[] = [];
  for (let at = 0; at < entries.length; at += NAMED_AT_A_TIME) {
    if (at > 0) await giveWay(services.urgency);
    const some = entries.slice(at, at + NAMED_AT_A_TIME);
    const nameOf = await namesFor(services, admin, some);
    described.push(...some.map((entry) => describeEntry(entry, nameOf)));
  }
  return described;
}

async function auditedPeople(services: Services): Promise<AuditedPerson[]> {
  const posts = await services.read((records) => [
    ...records.list(MEMBERS),
    ...records.list(DEACTIVATIONS),
    ...records.list(ROLE_CHANGES),
  ]);
  const accounts = await findAccounts(services, [...new Set(posts.map(({ id }) => id))]);
  const people = accounts.flatMap((account) =>
    account ? { id: account.id, name: account.name || t('Someone with no name') } : [],
  );
  return [
    ...people.sort((a, b) => a.name.localeCompare(b.name)),
    { id: SYSTEM.id, name: t('The command line') },
  ];
}
