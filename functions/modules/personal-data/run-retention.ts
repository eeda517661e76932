/** A run notes erasures for the job to carry out. A dry run takes the same steps, and only counts. */
import { SYSTEM, type Actor } from '../../../src/domain/accounts/roles';
import { DAY_MS } from '../../../src/domain/actions/clock';
import {
  monthsBefore,
  RETENTION,
  type Periods,
  type RetentionState,
  type RetentionTally,
} from '../../../src/domain/personal-data/retention';
import { accountsOf } from '../accounts/accounts';
import { dropEntriesBefore, recordChange } from '../audit/trail';
import { saveErasure, type Erasure } from './erasures';
import type { Keeper } from './inventory';
import { planEnded, planRefused } from './plan-clearing';
import { retireUnusedAccounts } from './unused-accounts';

const LAST_RUN = 'retention';

export async function lastRunOf(keeper: Keeper): Promise<RetentionState['lastRun']> {
  return (await (await accountsOf(keeper)).readState<RetentionState['lastRun']>(LAST_RUN)) ?? null;
}

/** Daily, and never within a day of a change to the rules, so that a slip can be taken back. */
export async function runRetentionIfDue(keeper: Keeper): Promise<void> {
  const rules = await keeper.read((records) => records.get(RETENTION, 'this'));
  if (!rules || Object.values(rules.periods).every((months) => months === null)) return;

  const times = [rules.changedAt, (await lastRunOf(keeper))?.at ?? 0];
  if (times.some((time) => Math.abs(keeper.now() - time) < DAY_MS)) return;
  await runRetention(keeper, rules.periods, SYSTEM);
}

export async function runRetention(
  keeper: Keeper,
  periods: Periods,
  by: Actor,
): Promise<RetentionTally> {
  const tally = await applyPeriods(keeper, periods, false);
  await (await accountsOf(keeper)).writeState(LAST_RUN, { at: keeper.now(), tally });

  const amount = tally.cases + tally.refused + tally.callouts + tally.accounts + tally.audit;
  if (amount > 0) await recordChange(keeper, by, { kind: 'retention.run', amount });
  return tally;
}

export function tryRetention(keeper: Keeper, periods: Periods): Promise<RetentionTally> {
  return applyPeriods(keeper, periods, true);
}

async function applyPeriods(
  keeper: Keeper,
  periods: Periods,
  isDryRun: boolean,
): Promise<RetentionTally> {
  const tally = {
    cases: 0,
    refused: 0,
    callouts: 0,
    photos: 0,
    warned: 0,
    unwarned: 0,
    accounts: 0,
    audit: 0,
  };
  const before = (months: number): number => monthsBefore(keeper.now(), months);

  async function take(
    counter: keyof RetentionTally,
    erasures: AsyncIterable<Erasure>,
  ): Promise<void> {
    for await (const erasure of erasures) {
      tally[counter] += erasure.clearings.length + erasure.logIds.length;
      tally.photos += erasure.photoIds.length;
      if (!isDryRun) await saveErasure(keeper, erasure);
    }
  }

  for (const holding of keeper.holdings) {
    const rule = holding.ageing?.rule;
    const months = rule && periods[rule];
    if (rule && months) await take(rule, planEnded(keeper, holding, before(months)));
  }
  if (periods.cases) await take('refused', planRefused(keeper, before(periods.cases)));
  if (periods.audit)
    tally.audit = await dropEntriesBefore(keeper, before(periods.audit), { isDryRun });

  if (!periods.accounts) return tally;
  return { ...tally, ...(await retireUnusedAccounts(keeper, before(periods.accounts), isDryRun)) };
}
