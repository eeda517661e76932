import { onTestFinished } from 'vitest';
import { editAccount } from '../../functions/modules/accounts/accounts';
import { auditDatabase } from '../../functions/modules/audit/entry-store';
import type { Role } from '../../src/domain/accounts/roles';
import type { ShownEntry } from '../../src/domain/audit/shown-entry';
import { offsetBy } from '../../src/domain/geo/position';
import { CENTRE, rubbishAt, squareZone } from './samples';
import { startTestTown, type TestTownOptions } from './test-town';

/** A town with an admin, a clerk and a clock that can be moved. It ends with the test. */
export async function startAuditTown(options: TestTownOptions = {}) {
  const clock = { aheadMs: 0 };
  const town = await startTestTown({ now: () => Date.now() + clock.aheadMs, ...options });
  onTestFinished(() => town.close());
  await town.operator.act('zones.import', { zones: [squareZone('Centre')] });

  async function hire(name: string, role: Role, organisationId?: string) {
    const person = await town.signIn(role, organisationId);
    await editAccount(town.services, person.id, { name });
    return person;
  }
  const admin = await hire('Ana Reis', 'admin');
  const clerk = await hire('Carl Clerk', 'office_staff');
  const resident = await hire('Rita Resident', 'citizen');
  let reportCount = 0;

  async function entries(query = ''): Promise<ShownEntry[]> {
    const { status, body } = await admin.get(`/api/audit?limit=200&${query}`);
    if (status !== 200) throw new Error(`${status}: ${body.message}`);
    return body.entries;
  }

  return {
    town,
    clock,
    admin,
    clerk,
    resident,
    hire,
    entries,

    /** Oldest first, as they were done, each with its details in brackets. */
    lines: async (query = '') =>
      (await entries(query))
        .map(({ sentence, detail }) => (detail ? `${sentence} [${detail}]` : sentence))
        .reverse(),

    async report(address: string, more = {}): Promise<string> {
      const position = offsetBy(CENTRE, 100 * reportCount++, 0);
      return (await resident.report(rubbishAt(position, { address, ...more }))).id;
    },

    stored: async () =>
      JSON.stringify(await (await auditDatabase(town.services)).range({ prefix: '' })),
  };
}
