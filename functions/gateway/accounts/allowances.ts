/** Limits that are counted in the store, so that they hold across gateways and restarts. */
import { isIPv6 } from 'node:net';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import { Refused } from '../../../src/domain/refusals/refusal';
import type { Services } from '../../modules/services';
import { updateDoc } from '../../store/update';
import { accountsOf } from './accounts';
import { digest } from './secrets';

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

  await updateDoc<Tally>(await accountsOf(services), `tally:${digest(name, spender)}`, (stored) => {
    const { spent, expiresAt } =
      stored && stored.expiresAt > now ? stored : { spent: 0, expiresAt: now + windowMs };
    waitMs = spent + amount > limit ? expiresAt - now : 0;
    return waitMs > 0 ? undefined : { v: 1, spent: spent + amount, expiresAt };
  });
  return waitMs;
}

export async function countSignIn(
  services: Services,
  allowance: Allowance,
  spender: string,
): Promise<void> {
  const waitMs = await spend(services, allowance, spender);
  if (waitMs > 0)
    throw new Refused('too_many_sign_ins', { minutes: Math.ceil(waitMs / MINUTE_MS) });
}

/** One household has a whole /64 of IPv6 addresses, so that counts as one caller. */
export function callerAt(ip: string): string {
  if (!isIPv6(ip) || ip.includes('.')) return ip;

  const [head = [], tail = []] = ip.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  const network = [...head, ...zeros, ...tail].slice(0, 4);
  return network.map((group) => parseInt(group, 16).toString(16)).join(':');
}
