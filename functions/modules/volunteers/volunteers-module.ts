import { Refused } from '../../../src/domain/refusals/refusal';
import { CALLOUTS } from '../../../src/domain/volunteers/callouts/callout';
import { VOLUNTEER_HOLDINGS } from '../../../src/domain/volunteers/holdings';
import { stopEmails } from '../../../src/domain/volunteers/notices/preference-actions';
import { remindOfExpiry } from '../../../src/domain/volunteers/roster/qualification-actions';
import { settleDues } from '../../../src/domain/volunteers/work/due';
import type { ServerModule } from '../module';
import { switchable } from '../town/switchable';
import { calloutsModule } from './callouts/callouts-module';
import { hoursModule } from './hours/hours-module';
import { noticesModule } from './notices/notices-module';
import { rosterModule } from './roster/roster-module';
import { workModule } from './work/work-module';
import { rosterNames } from './roster/roster-names';
import { templatesModule } from './templates/templates-module';

const PARTS: readonly ServerModule[] = [
  templatesModule,
  calloutsModule,
  hoursModule,
  workModule,
  rosterModule,
  noticesModule,
];

const volunteers: ServerModule = {
  kinds: PARTS.flatMap((part) => part.kinds),
  publishers: PARTS.flatMap((part) => part.publishers),
  notifiers: PARTS.flatMap((part) => part.notifiers ?? []),
  mailers: PARTS.flatMap((part) => part.mailers ?? []),
  jobs: PARTS.flatMap((part) => part.jobs ?? []),
  holdings: VOLUNTEER_HOLDINGS,
  belongings: [rosterNames],
  addRoutes: (api, services) => PARTS.forEach((part) => part.addRoutes?.(api, services)),
};

export const volunteersModule = switchable(volunteers, {
  id: 'volunteers',
  checkIdle(records) {
    const { length: count } = records.list(CALLOUTS).filter(({ stoodDown }) => !stoodDown);
    if (count > 0) throw new Refused('callouts_live', { count });
  },
  // An unsubscribe link never expires, and a job's action is not sent twice if it is refused.
  staysOn: [stopEmails, settleDues, remindOfExpiry],
});
