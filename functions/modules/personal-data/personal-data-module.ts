import { publication } from '../../../src/domain/feeds/feed-doc';
import { TOWN_FEED } from '../../../src/domain/feeds/feed-names';
import { closeAccount } from '../../../src/domain/personal-data/delete-account';
import {
  RETENTION,
  setRetention,
  type Retention,
} from '../../../src/domain/personal-data/retention';
import type { Publisher, ServerModule } from '../module';
import { subscribedDevices } from '../push/devices-of';
import { addEndedSessionRoute } from './ended-sessions';
import { catchUp, clearKind, forgetKind } from './erasing-actions';
import { keepErasing } from './erasing-job';
import type { Inventory } from './inventory';
import { addPersonRoutes } from './person-routes';
import { addRetentionRoutes } from './retention-routes';

const retentionPublisher: Publisher<Retention> = {
  type: RETENTION,
  publish: (retention) => [publication(TOWN_FEED, RETENTION, retention)],
};

/** It reaches what these modules declare, whether or not the town has them switched on. */
export function personalDataModule(modules: readonly ServerModule[]): ServerModule {
  const holdings = modules.flatMap((each) => each.holdings ?? []);
  const inventory: Inventory = {
    holdings,
    kinds: modules.flatMap((each) => each.kinds),
    belongings: [...modules.flatMap((each) => each.belongings ?? []), subscribedDevices],
  };

  return {
    kinds: [setRetention, closeAccount, forgetKind(holdings), clearKind(holdings), catchUp],
    publishers: [retentionPublisher],
    jobs: [(services, signal) => keepErasing({ ...services, ...inventory, signal }, signal)],
    addRoutes(api, services) {
      addEndedSessionRoute(api, services);
      addPersonRoutes(api, { ...services, ...inventory });
      addRetentionRoutes(api, { ...services, ...inventory });
    },
  };
}
