import {
  businessOutline,
  cloudUploadOutline,
  documentLockOutline,
  flagOutline,
  gitBranchOutline,
  mapOutline,
  pauseCircleOutline,
  peopleOutline,
  pricetagsOutline,
  readerOutline,
  swapHorizontalOutline,
  timerOutline,
} from 'ionicons/icons';
import { lazy } from 'react';
import { message } from '../../domain/language/translate';

export const ADMIN_PAGES = [
  {
    href: '/staff/town',
    label: message('Your town'),
    icon: flagOutline,
    Page: lazy(async () => ({ default: (await import('../admin/setup/SetupArea')).SetupArea })),
  },
  {
    href: '/staff/people',
    label: message('People'),
    icon: peopleOutline,
    Page: lazy(async () => ({ default: (await import('../admin/PeopleScreen')).PeopleScreen })),
  },
  {
    href: '/staff/organisations',
    label: message('Organisations'),
    icon: businessOutline,
    Page: lazy(async () => ({
      default: (await import('../admin/OrganisationsScreen')).OrganisationsScreen,
    })),
  },
  {
    href: '/staff/zones',
    label: message('Zones'),
    icon: mapOutline,
    Page: lazy(async () => ({ default: (await import('../admin/ZonesScreen')).ZonesScreen })),
  },
  {
    href: '/staff/routing',
    label: message('Routing'),
    icon: gitBranchOutline,
    Page: lazy(async () => ({ default: (await import('../admin/RoutingScreen')).RoutingScreen })),
  },
  {
    href: '/staff/categories',
    label: message('Categories'),
    icon: pricetagsOutline,
    Page: lazy(async () => ({
      default: (await import('../admin/CategoriesScreen')).CategoriesScreen,
    })),
  },
  {
    href: '/staff/import',
    label: message('Import'),
    icon: cloudUploadOutline,
    Page: lazy(async () => ({ default: (await import('../imports/ImportScreen')).ImportScreen })),
  },
  {
    href: '/staff/connections',
    label: message('Other systems'),
    icon: swapHorizontalOutline,
    Page: lazy(async () => ({ default: (await import('../open311/Open311Screen')).Open311Screen })),
  },
  {
    href: '/staff/terms',
    label: message('Terms and privacy'),
    icon: documentLockOutline,
    Page: lazy(async () => ({ default: (await import('../consent/TermsScreen')).TermsScreen })),
  },
  {
    href: '/staff/personal-data',
    label: message('Personal data'),
    icon: timerOutline,
    Page: lazy(async () => ({
      default: (await import('../personal-data/RetentionScreen')).RetentionScreen,
    })),
  },
  {
    href: '/staff/audit',
    label: message('Audit log'),
    icon: readerOutline,
    Page: lazy(async () => ({ default: (await import('../audit/AuditScreen')).AuditScreen })),
  },
  {
    href: '/staff/parked',
    label: message('Parked actions'),
    icon: pauseCircleOutline,
    Page: lazy(async () => ({ default: (await import('../admin/ParkedScreen')).ParkedScreen })),
  },
];
