/** Limits that are counted in the store, so that they hold across gateways and restarts. */
import { derivedId } from '../../src/domain/actions/derived-id';
import { updateDoc } from '../store/update';
import type { Services } from './services';

export interface Allowance {
  name: string;
  limit: number;
  windowMs: number;
}

interface Tally {
  v: 1;
  spent: number;
  expiresAt: number;
}

/** Resolves to 0 if the amount was granted, and otherwise to the milliseconds to wait. */
export async function spend(
  services: Services,
  { name, limit, windowMs }: Allowance,
  spender: string,
  amount = 1,
): Promise<number> {
  const now = services.now();
  let waitMs = 0;

  await updateDoc<Tally>(
    await services.store.open('accounts'),
    `tally:${derivedId(name, spender)}`,
    (stored) => {
      const { spent, expiresAt } =
        stored && stored.expiresAt > now ? stored : { spent: 0, expiresAt: now + windowMs };
      waitMs = spent + amount > limit ? expiresAt - now : 0;
      return waitMs > 0 ? undefined : { v: 1, spent: spent + amount, expiresAt };
    },
  );
  return waitMs;
}
