import { replayParked } from '../../../src/domain/actions/decision';
import { publication, withdrawal, ZONE_OUTLINES } from '../../../src/domain/feeds/feed-doc';
import { TOWN_FEED } from '../../../src/domain/feeds/feed-names';
import { confirmUpload } from '../../../src/domain/photos/photo-actions';
import { ORGANISATIONS, ROUTING, TOWN } from '../../../src/domain/town/town';
import { TOWN_KINDS } from '../../../src/domain/town/town-actions';
import { outlineOf } from '../../../src/domain/zones/measure';
import { rerouteCases } from '../../../src/domain/zones/reroute';
import { ZONES, type Zone } from '../../../src/domain/zones/zone';
import type { Publisher, ServerModule } from '../module';
import { addFileRoutes } from './files/file-routes';
import { openly } from './openly';
import { categoryPublisher } from './publish-category';
import { addRoutingRoutes } from './routing-routes';
import { addTestEmailRoute } from './test-email';
import { addTownRoutes } from './town-routes';

const zonePublisher: Publisher<Zone> = {
  type: ZONES,
  publish: ({ id, name, bounds, areaSquareMeters, shape }) => [
    publication(TOWN_FEED, ZONE_OUTLINES, {
      id,
      name,
      bounds,
      areaSquareMeters,
      shape: outlineOf(shape),
    }),
  ],
  withdraw: (id) => [withdrawal(TOWN_FEED, ZONE_OUTLINES, id)],
};

/** What every town has, whichever other modules are on. */
export const townModule: ServerModule = {
  kinds: [...TOWN_KINDS, rerouteCases, confirmUpload, replayParked],
  publishers: [
    openly(TOWN, [
      'name',
      'timeZone',
      'basemap',
      'logo',
      'palette',
      'language',
      'emergencyNumber',
      'modulesOff',
      'confirmedSteps',
    ]),
    openly(ORGANISATIONS, ['name', 'kind', 'verifiedAt']),
    openly(ROUTING, ['routes']),
    categoryPublisher,
    zonePublisher,
  ],
  addRoutes(api, services) {
    addTownRoutes(api, services);
    addRoutingRoutes(api, services);
    addFileRoutes(api, services);
    addTestEmailRoute(api, services);
  },
};
