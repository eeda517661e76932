import { withdrawal } from '../../../src/domain/feeds/feed-doc';
import { TOWN_FEED } from '../../../src/domain/feeds/feed-names';
import { APPLICATION_KINDS } from '../../../src/domain/organisations/application-actions';
import { COMMUNITIES } from '../../../src/domain/organisations/community';
import { OWNERSHIPS } from '../../../src/domain/organisations/ownership';
import { COMMUNITY_KINDS } from '../../../src/domain/organisations/community-actions';
import type { Publisher, ServerModule } from '../module';
import { openly } from '../town/openly';
import { ownApplications } from './applicant-data';
import { addApplicantRoutes } from './applicant-routes';
import { applicationMailer, applicationPublisher } from './application-news';
import { addDocumentRoute } from './document-route';
import { addReviewRoutes } from './review-routes';

function removable(publisher: Publisher): Publisher {
  return { ...publisher, withdraw: (id) => [withdrawal(TOWN_FEED, publisher.type, id)] };
}

export const organisationsModule: ServerModule = {
  kinds: [...APPLICATION_KINDS, ...COMMUNITY_KINDS],
  publishers: [
    applicationPublisher,
    removable(openly(COMMUNITIES, ['name', 'memberIds'])),
    removable(openly(OWNERSHIPS, ['owner'])),
  ],
  mailers: [applicationMailer],
  belongings: [ownApplications],
  addRoutes(api, services) {
    addApplicantRoutes(api, services);
    addReviewRoutes(api, services);
    addDocumentRoute(api, services);
  },
};
