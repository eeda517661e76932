import { alertsModule } from './alerts/alerts-module';
import { auditModule } from './audit/audit-module';
import { consentModule } from './consent/consent-module';
import { dashboardModule } from './dashboard/dashboard-module';
import { followingModule, tellingFollowers } from './following/following-module';
import { importsModule } from './imports/imports-module';
import type { ServerModule } from './module';
import { open311Module } from './open311/open311-module';
import { organisationsModule } from './organisations/organisations-module';
import { peopleModule } from './people/people-module';
import { personalDataModule } from './personal-data/personal-data-module';
import { reportsModule } from './reports/reports-module';
import { townModule } from './town/town-module';
import { volunteersModule } from './volunteers/volunteers-module';

const SUBJECTS: readonly ServerModule[] = [
  townModule,
  peopleModule,
  organisationsModule,
  consentModule,
  tellingFollowers(reportsModule),
  followingModule,
  alertsModule,
  volunteersModule,
  importsModule,
  open311Module,
  dashboardModule,
  auditModule,
];

export const MODULES: readonly ServerModule[] = [...SUBJECTS, personalDataModule(SUBJECTS)];
