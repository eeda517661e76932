/** Some looks for the audit log. Its changes come from the demo's own actions. */
import { HOUR_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import type { Deed, LookKind } from '../../../src/domain/audit/entry';
import { CASES, type Case } from '../../../src/domain/cases/case';
import { recordKey } from '../../../src/domain/records/records';
import { auditDatabase } from '../../modules/audit/entry-store';
import { recordLook } from '../../modules/audit/trail';
import type { Services } from '../../modules/services';
import type { RecordDoc } from '../../store/record-cache';
import { ADMIN, CHARITY_ID, COORDINATOR, STAFF, type Person } from './cast';

type Look = [hoursAgo: number, Person, Deed<LookKind>, times?: number];

export async function seedDemoLooks(services: Services): Promise<void> {
  const database = await auditDatabase(services);
  if (await database.readState('demo')) return;

  const charity = { type: 'organisation', id: CHARITY_ID };
  const looks: Look[] = [
    [2, COORDINATOR, { kind: 'look.volunteer-names', amount: 7 }, 3],
    [5, ADMIN, { kind: 'look.people' }],
    [23, COORDINATOR, { kind: 'look.volunteer-hours', thing: charity }],
    [0, ADMIN, { kind: 'look.case-export', amount: 48 }],
    ...(await looksAtOldCases(services)),
  ];

  const today = services.now();
  for (const [hoursAgo, { actor }, look, times = 1] of looks) {
    for (let time = 0; time < times; time++) {
      const now = (): number => today - hoursAgo * HOUR_MS + time * MINUTE_MS;
      await recordLook({ ...services, now }, actor, look);
    }
  }
  await database.writeState('demo', { v: 1 });
}

/** Each office goes back to an old case of its own. */
async function looksAtOldCases({ store }: Services): Promise<Look[]> {
  const records = await store.open('records');
  const docs = await records.range<RecordDoc<Case>>({ prefix: recordKey(CASES, ''), limit: 200 });
  const cases = docs.flatMap(({ data }) => data ?? []).sort((a, b) => a.createdAt - b.createdAt);

  return STAFF.filter(({ actor }) => actor.role === 'office_staff').flatMap((clerk, at): Look[] => {
    const kase = cases.find(({ organisationId }) => organisationId === clerk.actor.organisationId);
    return kase
      ? [[3 * at, clerk, { kind: 'look.case', thing: { type: 'case', id: kase.id } }]]
      : [];
  });
}
