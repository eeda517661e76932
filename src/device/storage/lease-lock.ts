import { pause, takeTurns, type Turns } from '../turns';
import { randomId } from './random-id';
import type { Shelf } from './shelf';

const LEASE_MS = 4_000;
const POLL_MS = 50;

interface Lease {
  holder: string;
  renewedAt: number;
}

/** A lock among tabs for plain-http origins, which lack Web Locks. A closed tab's lease lapses. */
export function leaseLock(shelf: Shelf, now: () => number): Turns {
  const holder = randomId();
  const inTurn = takeTurns();

  async function claim(key: string): Promise<boolean> {
    const lease = await shelf.change<Lease | null>(key, (held) => {
      const isTaken = held && held.holder !== holder && Math.abs(now() - held.renewedAt) < LEASE_MS;
      return isTaken ? held : { holder, renewedAt: now() };
    });
    return lease?.holder === holder;
  }

  return (name, work) =>
    inTurn(name, async () => {
      const key = `lock/${name}`;
      while (!(await claim(key))) await pause(POLL_MS);

      const renewal = setInterval(() => void claim(key).catch(() => undefined), LEASE_MS / 4);
      try {
        return await work();
      } finally {
        clearInterval(renewal);
        await shelf.change<Lease | null>(key, (held) =>
          held && held.holder !== holder ? held : null,
        );
      }
    });
}
