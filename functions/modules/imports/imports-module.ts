import { importReports } from '../../../src/domain/imports/report-import';
import { importPlaces, removePlaceLayer } from '../../../src/domain/places/place-actions';
import type { ServerModule } from '../module';
import { addExtentRoute } from './extent-route';
import { addPlaceRoutes } from './place-routes';
import { addPreviewRoute } from './preview-route';
import { PLACE_PUBLISHERS } from './publish-places';
import { addReportRoutes } from './report-routes';

export const importsModule: ServerModule = {
  kinds: [importReports, importPlaces, removePlaceLayer],
  publishers: PLACE_PUBLISHERS,
  addRoutes(api, services) {
    addPreviewRoute(api, services);
    addExtentRoute(api, services);
    addReportRoutes(api, services);
    addPlaceRoutes(api, services);
  },
};
