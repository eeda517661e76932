import { HOUR_MS } from '../../../src/domain/actions/clock';
import type { Api } from '../../modules/api';
import type { Services } from '../../modules/services';
import { pagesIn } from '../../store/pages-in';

/** Documents that carry an `expiresAt`. Their readers check it, so removal only frees the disk. */
export interface Expiring {
  database: string;
  prefixes: readonly string[];
}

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
    for await (const docs of pagesIn<{ expiresAt: number }>(database, prefix)) {
      const expired = docs.filter(({ expiresAt }) => expiresAt <= services.now());
      await database.write(expired.map(({ _id, _rev }) => ({ _id, _rev, _deleted: true })));
    }
  }
}
