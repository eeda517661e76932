import { message } from '../../../src/domain/language/translate';
import type { ServerModule } from '../module';
import { every } from '../timed-work';
import { addAuditRoutes } from './audit-routes';
import { enterActions } from './follow-actions';
import { entriesBy } from './trail';
import { watchRoutes } from './watched-routes';

const ROUND_EVERY_MS = 5_000;
/** So that a backlog takes a tenth of the server's time at most. */
const ROUND_BUDGET_MS = 500;

export const auditModule: ServerModule = {
  kinds: [],
  publishers: [],
  jobs: [
    every(ROUND_EVERY_MS, 'Actions could not be entered in the audit log.', async (services) => {
      await enterActions(services, ROUND_BUDGET_MS);
    }),
  ],
  belongings: [
    { heading: message('Your entries in the audit log'), isTechnical: true, list: entriesBy },
  ],
  addRoutes(api, services) {
    watchRoutes(api, services);
    addAuditRoutes(api, services);
  },
};
