import { CASES, type Case } from '../../../src/domain/cases/case';
import { CASE_KINDS } from '../../../src/domain/cases/case-kinds';
import { CASE_HOLDINGS } from '../../../src/domain/cases/holdings';
import { message } from '../../../src/domain/language/translate';
import { summariseDay } from '../../../src/domain/office/daily-summary';
import { DESK_KINDS, DESKS } from '../../../src/domain/office/desk';
import { TEMPLATE_KINDS } from '../../../src/domain/office/reply-templates';
import { ownRecord } from '../../../src/domain/personal-data/holding';
import { DEFAULT_CATEGORIES } from '../../../src/domain/reports/default-categories';
import type { Publisher, ServerModule } from '../module';
import { addCallerRoutes } from './office/caller-routes';
import { officeMailer, urgentCaseNotifier } from './office/office-channels';
import { OFFICE_JOBS } from './office/office-jobs';
import { followUpsOf, leftAreasOf, OFFICE_PUBLISHERS } from './office/publish-office';
import { publishCase } from './publish-case';
import { addReadingRoutes } from './reading-routes';
import { addWritingRoutes } from './writing-routes';

const casePublisher: Publisher<Case> = {
  type: CASES,
  publish: (kase, context) => [
    ...leftAreasOf(kase),
    ...publishCase(kase, context),
    ...followUpsOf(kase, context.records),
  ],
};

export const reportsModule: ServerModule = {
  kinds: [...CASE_KINDS, ...DESK_KINDS, ...TEMPLATE_KINDS, summariseDay],
  publishers: [casePublisher, ...OFFICE_PUBLISHERS],
  notifiers: [urgentCaseNotifier],
  mailers: [officeMailer],
  jobs: OFFICE_JOBS,
  holdings: [...CASE_HOLDINGS, ownRecord(DESKS, message('Views, shortlist and choices of email'))],
  categories: DEFAULT_CATEGORIES,
  addRoutes(api, services) {
    addReadingRoutes(api, services);
    addWritingRoutes(api, services);
    addCallerRoutes(api, services);
  },
};
