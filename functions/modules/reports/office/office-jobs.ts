/** What the clock does for the office. Each job only appends actions, which are decided once. */
import { randomUUID } from 'node:crypto';
import { MEMBERS } from '../../../../src/domain/accounts/roles';
import { HOUR_MS, MINUTE_MS } from '../../../../src/domain/actions/clock';
import { CASES, type Case } from '../../../../src/domain/cases/case';
import { askReporters, reportsToAskAbout } from '../../../../src/domain/cases/follow-up';
import { isDue, summonAgain, SUMMONSES } from '../../../../src/domain/cases/urgent-cases';
import type { FeedDoc } from '../../../../src/domain/feeds/feed-doc';
import { organisationFeed, UNROUTED } from '../../../../src/domain/feeds/feed-names';
import { stuckAmong, SUMMARIES, summariseDay } from '../../../../src/domain/office/daily-summary';
import { audiencesAmong, coverageOf } from '../../../../src/domain/people/limits';
import { recordKey, type Records } from '../../../../src/domain/records/records';
import { localTimeAt } from '../../../../src/domain/time/town-time';
import { ORGANISATIONS, timeZoneOf, townOf } from '../../../../src/domain/town/town';
import { pagesIn } from '../../../store/pages-in';
import type { Services } from '../../services';
import { every, ownAction } from '../../timed-work';

/** On the town's clocks. A server that was off all morning waits for the next. */
const MORNING = { from: '07:00', until: '12:00' };

export const OFFICE_JOBS = [
  every(MINUTE_MS / 2, 'Duty staff could not be called again.', callDutyStaffAgain),
  every(HOUR_MS / 4, 'The daily summaries could not be made.', doMorningRound),
];

export async function callDutyStaffAgain({ read, now, actions }: Services): Promise<void> {
  const time = now();
  const due = await read((records) => records.list(SUMMONSES).filter((each) => isDue(each, time)));
  await actions.append(
    due.map(({ id }) => ownAction(randomUUID(), summonAgain, { caseId: id }, time)),
  );
}

/** Once a day for each organisation, from its feed, which holds every case that can matter. */
export async function doMorningRound(services: Services): Promise<void> {
  const now = services.now();
  const { date, time } = localTimeAt(now, timeZoneOf(await services.read(townOf)));
  if (time < MORNING.from || time >= MORNING.until) return;

  const ids = await services.read((records) =>
    [UNROUTED, ...records.list(ORGANISATIONS).map(({ id }) => id)].filter(
      (id) => records.get(SUMMARIES, id)?.date !== date,
    ),
  );
  for (const id of ids) {
    const cases = await casesOf(services, id);
    const toAsk = cases.filter((kase) => reportsToAskAbout(kase, now).length > 0);
    const shares = await services.read((records) => limitedShares(records, id, cases));
    await services.actions.append([
      ...toAsk.map((kase) => ownAction(randomUUID(), askReporters, { caseId: kase.id }, now)),
      ...[...shares, { id, cases }].map((each) =>
        ownAction(
          randomUUID(),
          summariseDay,
          { id: each.id, date, ...stuckAmong(each.cases, now) },
          now,
        ),
      ),
    ]);
  }
}

/** Office staff with limits hear of their own part alone. */
function limitedShares(
  records: Records,
  organisationId: string,
  cases: Case[],
): { id: string; cases: Case[] }[] {
  const office = records
    .list(MEMBERS)
    .filter((each) => each.role === 'office_staff' && each.organisationId === organisationId);
  return audiencesAmong(office).map((audience) => ({
    id: audience.id,
    cases: cases.filter(coverageOf(records, audience)),
  }));
}

async function casesOf({ store }: Services, organisationId: string): Promise<Case[]> {
  const feed = await store.find(organisationFeed(organisationId));
  if (!feed) return [];

  const cases: Case[] = [];
  for await (const docs of pagesIn<FeedDoc<Case>>(feed, recordKey(CASES, ''))) {
    cases.push(...docs.map(({ data }) => data));
  }
  return cases;
}
