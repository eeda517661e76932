import { isIPv6 } from 'node:net';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import { Refused } from '../../../src/domain/refusals/refusal';
import { spend, type Allowance } from '../../modules/allowances';
import type { Services } from '../../modules/services';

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
