import { CASES } from '../../../src/domain/cases/case';
import { CASE_KINDS } from '../../../src/domain/cases/case-kinds';
import { DEFAULT_CATEGORIES } from '../../../src/domain/reports/default-categories';
import type { ServerModule } from '../module';
import { publishCase } from './publish-case';
import { addReadingRoutes } from './reading-routes';
import { addWritingRoutes } from './writing-routes';

export const reportsModule: ServerModule = {
  kinds: CASE_KINDS,
  publishers: [{ type: CASES, publish: publishCase }],
  categories: DEFAULT_CATEGORIES,
  addRoutes(api, services) {
    addReadingRoutes(api, services);
    addWritingRoutes(api, services);
  },
};
