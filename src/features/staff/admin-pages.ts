import {
  businessOutline,
  gitBranchOutline,
  pauseCircleOutline,
  peopleOutline,
  pricetagsOutline,
} from 'ionicons/icons';
import { lazy } from 'react';
import { message } from '../../domain/language/translate';

export const ADMIN_PAGES = [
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
    href: '/staff/parked',
    label: message('Parked actions'),
    icon: pauseCircleOutline,
    Page: lazy(async () => ({ default: (await import('../admin/ParkedScreen')).ParkedScreen })),
  },
];
