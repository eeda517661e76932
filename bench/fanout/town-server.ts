/** The real server, with a backlog of reports that is topped up on request. */
import type { RunningTown } from '../../functions/cli/open-town';
import type { RecordDoc } from '../../functions/store/record-cache';
import { logId } from '../../src/domain/actions/action';
import { DECISIONS, type Decision } from '../../src/domain/actions/decision';
import { recordKey } from '../../src/domain/records/records';
import { signInAt } from '../../tests/support/client';
import { inBatches, newResident, nthReport, withBenchTown } from '../support/bench-town';
import { serve } from './child';

const BATCH = 200;

async function callsOf(town: RunningTown) {
  const { store, actions } = town.services;
  const records = await store.open('records');
  const operator = await signInAt(town.url, town.operatorSecret, 'operator');

  async function lastSerial(): Promise<number> {
    const journal = await records.readState<{ decisions: Decision[] }>('journal');
    return journal?.decisions.at(-1)?.serial ?? 0;
  }

  /** The serial that the last of all the actions so far will get. */
  let actionCount = await lastSerial();

  async function appendReports(count: number): Promise<void> {
    const { id } = await newResident(town);
    const author = { id, role: 'citizen', organisationId: null } as const;
    const reports = Array.from({ length: count }, (_, n) => {
      const { _id, ...report } = nthReport(actionCount + n);
      return { ...report, id: _id, author, arrivedAt: Date.now() };
    });
    actionCount += count;
    await Promise.all(inBatches(reports, BATCH).map((batch) => actions.append(batch)));
  }

  return {
    address: async () => ({ url: town.url, token: operator.token }),

    async fillBacklog(count: number) {
      const missing = async () => count - (actionCount - (await lastSerial()));
      for (let next = await missing(); next > 0; next = await missing()) {
        await appendReports(next + 5 * BATCH);
      }
    },

    /** How many of the reports were still undecided when this action of the operator's was. */
    async overtakenBy(actionId: string) {
      const key = recordKey(DECISIONS, logId(operator.id, actionId));
      const decision = await records.get<RecordDoc>(key);
      actionCount += 1;
      return actionCount - (decision?.serial ?? actionCount);
    },
  };
}

export type TownCalls = Awaited<ReturnType<typeof callsOf>>;

await withBenchTown(async (town) => serve(await callsOf(town)));
