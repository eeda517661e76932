import { MEMBERS } from '../../../src/domain/accounts/roles';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { GUESTS } from '../../../src/domain/guests/anonymous';
import { WARNING_DAYS, type RetentionTally } from '../../../src/domain/personal-data/retention';
import type { Stored } from '../../store/store';
import { accountsOf, findAccounts } from '../accounts/accounts';
import { SEEN_PREFIX, type Seen } from '../accounts/last-seen';
import { warnOfDeletion } from './account-emails';
import { noteDeletion } from './close-account';
import type { Keeper } from './inventory';
import { findDocs } from '../pages';

type Tally = Pick<RetentionTally, 'accounts' | 'warned' | 'unwarned'>;

/** Staff are spared. An account with an email goes only a month after its owner was warned. */
export async function retireUnusedAccounts(
  keeper: Keeper,
  before: number,
  isDryRun: boolean,
): Promise<Tally> {
  const staff = await keeper.read((records) => records.list(MEMBERS).map(({ id }) => id));
  const isUnused = ({ at, accountId }: Seen): boolean => at < before && !staff.includes(accountId);
  const tally = { accounts: 0, warned: 0, unwarned: 0 };
  let canEmail = keeper.settings.smtp !== null;

  async function warn(seen: Stored<Seen>, email: string): Promise<boolean> {
    if (!canEmail || isDryRun) return canEmail;
    const outcome = await warnOfDeletion(keeper, email);
    canEmail = outcome !== 'unreachable';
    // An address that is refused for good will never take a warning.
    if (outcome !== 'sent' && outcome !== 'refused') return false;

    // A conflict means that they have just come back.
    await (await accountsOf(keeper)).write([{ ...seen, warnedAt: keeper.now() }], { flush: true });
    return true;
  }

  for (const seen of await findDocs(keeper, 'accounts', SEEN_PREFIX, isUnused)) {
    keeper.signal?.throwIfAborted();
    const { accountId, warnedAt } = seen;
    // One that was taken over goes with the account that took it.
    if (await keeper.read((records) => records.get(GUESTS, accountId)?.heirId)) continue;
    const [account] = await findAccounts(keeper, [accountId]);

    if (account?.email && warnedAt === undefined) {
      tally[(await warn(seen, account.email)) ? 'warned' : 'unwarned'] += 1;
    } else if ((warnedAt ?? -Infinity) + WARNING_DAYS * DAY_MS <= keeper.now()) {
      const isBack = (await (await accountsOf(keeper)).get(seen._id))?._rev !== seen._rev;
      if (!isBack && !isDryRun) await noteDeletion(keeper, accountId);
      tally.accounts += isBack ? 0 : 1;
    }
  }
  return tally;
}
