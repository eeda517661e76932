import { MINUTE_MS } from '../../../src/domain/actions/clock';
import type { Api } from '../api';
import type { ServerModule } from '../module';
import type { Services } from '../services';
import { every } from '../timed-work';
import { openCaseIndex, type CaseIndex } from './case-index';
import { addComparisonRoute } from './comparison-route';
import { addExportRoute } from './export-route';
import { addPublicFiguresRoute, addStaffFiguresRoute } from './figure-routes';

export const dashboardModule: ServerModule = {
  kinds: [],
  publishers: [],
  addRoutes(api, services) {
    const index = openCaseIndex(services);
    keepWarm(api, services, index);
    addStaffFiguresRoute(api, services, index);
    addPublicFiguresRoute(api, services, index);
    addComparisonRoute(api, services, index);
    addExportRoute(api, services, index);
  },
};

/** So that a request has little to catch up on. Not a job, since each gateway has its own index. */
function keepWarm(api: Api, services: Services, index: CaseIndex): void {
  const stop = new AbortController();
  const catchUp = every(MINUTE_MS, 'The cases could not be read for the dashboard.', async () => {
    await index.current().catch((error: unknown) => {
      if (!stop.signal.aborted) throw error;
    });
  });

  api.addHook('onListen', async () => void catchUp(services, stop.signal));
  api.addHook('onClose', async () => {
    stop.abort();
    await index.close();
  });
}
