import { HOUR_MS } from '../../../src/domain/actions/clock';
import type { Api } from '../../modules/api';
import type { Services } from '../../modules/services';

/** Documents that carry an `expiresAt`. Their readers check it, so removal only frees the disk. */
export interface Expiring {
  database: string;
  prefixes: readonly string[];
}

const PAGE = 500;

export function removeExpiredHourly(api: Api, services: Services, expiring: Expiring): void {
  let round = Promise.resolve();
  const timer = setInterval(() => {
    round = round
      .then(() => removeExpired(services, expiring))
      .catch((error: unknown) =>
        services.log.warn({ err: error }, 'Expired data was not removed.'),
      );
  }, HOUR_MS).unref();

  api.addHook('onClose', async () => {
    clearInterval(timer);
    await round;
  });
}

export async function removeExpired(services: Services, expiring: Expiring): Promise<void> {
  const database = await services.store.open(expiring.database);

  for (const prefix of expiring.prefixes) {
    let after: string | undefined;
    do {
      const docs = await database.range<{ expiresAt: number }>({ prefix, after, limit: PAGE });
      const expired = docs.filter(({ expiresAt }) => expiresAt <= services.now());
      await database.write(expired.map(({ _id, _rev }) => ({ _id, _rev, _deleted: true })));
      after = docs.at(-1)?._id;
    } while (after !== undefined);
  }
}
