import {
  addCircleOutline,
  heartOutline,
  locationOutline,
  personCircleOutline,
  warningOutline,
} from 'ionicons/icons';
import type { ReactNode } from 'react';
import { message } from '../domain/language/translate';
import { UnreadBadge } from '../features/account/UnreadBadge';
import { NearbyScreen } from '../features/nearby/NearbyScreen';
import { ReportFlow } from '../features/reports/flow/ReportFlow';
import { lazyExport, type AppModule, type AppRoute } from './app-module';
import { lateExport } from './late-export';
import { useModules } from './use-modules';

const nearby: AppModule = {
  tab: { href: '/nearby', label: message('Nearby'), icon: locationOutline },
  routes: [
    { path: '/nearby', Screen: NearbyScreen },
    route(
      '/nearby/:caseId',
      'PublicCaseScreen',
      () => import('../features/nearby/PublicCaseScreen'),
    ),
    route(
      '/me/figures',
      'PublicFiguresScreen',
      () => import('../features/dashboard/PublicFiguresScreen'),
    ),
    route('/me/map', 'MapSettingsScreen', () => import('../features/nearby/MapSettingsScreen')),
    route(
      '/me/following',
      'FollowingScreen',
      () => import('../features/following/FollowingScreen'),
    ),
  ],
  loadWording: async () => (await import('../features/following/follow-wording')).FOLLOW_WORDING,
  me: { order: 30, Entries: lazyExport('MapEntry', () => import('./me-entries')) },
};

const alerts: AppModule = {
  id: 'alerts',
  tab: {
    href: '/alerts',
    label: message('Alerts'),
    icon: warningOutline,
    Badge: lateExport('AlertsBadge', () => import('../features/alerts/AlertsBadge')),
  },
  routes: [
    route('/alerts', 'AlertsScreen', () => import('../features/alerts/tab/AlertsScreen')),
    route('/alerts/:id', 'AlertScreen', () => import('../features/alerts/tab/AlertScreen')),
  ],
  loadWording: async () => (await import('../features/alerts/console/alert-wording')).ALERT_WORDING,
  Overlay: lateExport('AlertOverlay', () => import('../features/alerts/overlay/AlertOverlay')),
};

const reports: AppModule = {
  tab: { href: '/report', label: message('Report'), icon: addCircleOutline },
  routes: [
    { path: '/report/*?', Screen: ReportFlow },
    route(
      '/me/reports',
      'MyReportsScreen',
      () => import('../features/reports/mine/MyReportsScreen'),
    ),
    route(
      '/me/reports/:id',
      'MyReportScreen',
      () => import('../features/reports/mine/MyReportScreen'),
    ),
  ],
  loadWording: async () => (await import('../features/reports/case-wording')).CASE_WORDING,
  me: { order: 10, Entries: lazyExport('ReportsEntry', () => import('./me-entries')) },
};

const CalloutOverlay = lateExport(
  'CalloutOverlay',
  () => import('../features/volunteers/alarm/CalloutOverlay'),
);
const NameCourier = lateExport(
  'NameCourier',
  () => import('../features/volunteers/names/NameCourier'),
);

const volunteers: AppModule = {
  id: 'volunteers',
  tab: {
    href: '/help',
    label: message('Help out'),
    icon: heartOutline,
    Badge: lateExport('CalloutsBadge', () => import('../features/volunteers/alarm/CalloutsBadge')),
  },
  routes: [route('/help/*?', 'HelpOutArea', () => import('../features/volunteers/HelpOutArea'))],
  me: { order: 25, Entries: lazyExport('VolunteeringEntry', () => import('./me-entries')) },
  loadWording: async () =>
    (await import('../features/volunteers/volunteer-wording')).VOLUNTEER_WORDING,
  Overlay: () => (
    <>
      <CalloutOverlay />
      <NameCourier />
    </>
  ),
};

const account: AppModule = {
  tab: { href: '/me', label: message('Me'), icon: personCircleOutline, Badge: UnreadBadge },
  routes: [
    { path: '/me', Screen: Me },
    route('/me/notices', 'NoticesScreen', () => import('../features/account/NoticesScreen')),
    route(
      '/me/notifications',
      'NotificationsScreen',
      () => import('../features/notifications/NotificationsScreen'),
    ),
    route('/me/location', 'LocationScreen', () => import('../features/location/LocationScreen')),
    route('/sign-in/*?', 'SignInArea', () => import('../features/account/SignInArea')),
  ],
  me: { order: 20, Entries: lazyExport('NoticesEntry', () => import('./me-entries')) },
};

const staff: AppModule = {
  routes: [
    {
      ...route('/staff/*?', 'Staff', () => import('./staff-pages')),
      hasOwnMenu: true,
    },
  ],
  loadWording: async () => (await import('../features/admin/setup-wording')).SETUP_WORDING,
  me: { order: 0, Entries: lazyExport('StaffEntry', () => import('./me-entries')) },
};

const organisations: AppModule = {
  routes: [route('/me/apply/*?', 'ApplyArea', () => import('../features/organisations/ApplyArea'))],
  loadWording: async () =>
    (await import('../features/organisations/organisation-wording')).ORGANISATION_WORDING,
  me: {
    order: 50,
    Entries: lazyExport('ApplyEntry', () => import('../features/organisations/ApplyEntry')),
  },
};

const personalData: AppModule = {
  routes: [
    route('/me/data', 'MyDataScreen', () => import('../features/personal-data/MyDataScreen')),
  ],
  me: {
    order: 60,
    Entries: lazyExport('MyDataEntry', () => import('../features/personal-data/MyDataEntry')),
  },
};

const consent: AppModule = {
  routes: [route('/me/terms/*?', 'TermsArea', () => import('../features/consent/TermsArea'))],
  loadWording: async () => (await import('../features/consent/consent-wording')).CONSENT_WORDING,
  me: {
    order: 70,
    Entries: lazyExport('TermsEntry', () => import('../features/consent/TermsEntry')),
  },
};

const town: AppModule = {
  routes: [],
  me: {
    order: 90,
    Entries: lazyExport('EmergencyEntry', () => import('../features/town/EmergencyCall')),
  },
};

/** In the order of their tabs. The app opens on the first. */
export const MODULES: readonly AppModule[] = [
  nearby,
  alerts,
  reports,
  volunteers,
  account,
  staff,
  organisations,
  personalData,
  consent,
  town,
];

const MeScreen = lazyExport<'MeScreen', { children: ReactNode }>(
  'MeScreen',
  () => import('../features/account/MeScreen'),
);

function Me(): ReactNode {
  const parts = useModules(MODULES)
    .flatMap(({ me }) => me ?? [])
    .sort((a, b) => a.order - b.order);
  return (
    <MeScreen>
      {parts.map(({ Entries }, index) => (
        <Entries key={index} />
      ))}
    </MeScreen>
  );
}

function route<Name extends string>(
  path: string,
  name: Name,
  load: Parameters<typeof lazyExport<Name, object>>[1],
): AppRoute {
  return { path, Screen: lazyExport(name, load) };
}
