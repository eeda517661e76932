import type { Api } from '../../api';
import type { Services } from '../../services';
import { addPostRoute } from './post-route';
import { addPublicRoutes } from './public-routes';
import { addSourceRoutes } from './source-routes';

export function addCapRoutes(api: Api, services: Services): void {
  addPostRoute(api, services);
  addPublicRoutes(api, services);
  addSourceRoutes(api, services);
}
