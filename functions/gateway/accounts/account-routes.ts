import type { Api } from '../../modules/api';
import type { Services } from '../../modules/services';
import { removeExpiredHourly, type Expiring } from './expiry';
import { addGuestRoutes } from './guest-routes';
import { addMemberRoutes } from './member-routes';
import { addProfileRoutes } from './profile-routes';
import { addSignInRoutes } from './sign-in-routes';

export const SIGN_IN_DATA: Expiring = {
  database: 'accounts',
  prefixes: ['attempt:', 'code:', 'session:', 'tally:'],
};

export function addAccountRoutes(api: Api, services: Services): void {
  addSignInRoutes(api, services);
  addGuestRoutes(api, services);
  addProfileRoutes(api, services);
  addMemberRoutes(api, services);
  removeExpiredHourly(api, services, SIGN_IN_DATA);
}
