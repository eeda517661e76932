import * as z from 'zod';
import {
  applicationTextSchema,
  type ApplicationForAdmin,
} from '../../../src/domain/organisations/application';
import {
  declineApplication,
  waitingApplication,
} from '../../../src/domain/organisations/application-actions';
import { actorOf, profileOf } from '../accounts/accounts';
import { requireActor, type Api } from '../api';
import type { Services } from '../services';
import { ABOUT, params } from './applicant-routes';
import { editPapers, listApplications } from './papers';

/** Verifying needs no route of its own: it is the action `application.verify`. */
export function addReviewRoutes(api: Api, services: Services): void {
  api.get(
    '/api/applications',
    { schema: { ...ABOUT, summary: 'All applications but the withdrawn, newest first (admin)' } },
    async (request): Promise<ApplicationForAdmin[]> => {
      requireActor(request, ['admin']);
      const applications = await listApplications(services, ({ state }) => state !== 'withdrawn');
      return Promise.all(
        applications.map(async (application) => {
          const actor = await actorOf(services, application.applicantId);
          const { name, email, role, organisationId } = await profileOf(services, actor);
          return { ...application, applicant: { name, email, role, organisationId } };
        }),
      );
    },
  );

  api.post(
    '/api/applications/:id/decline',
    {
      schema: {
        ...ABOUT,
        summary: 'Declines an application, with a reason that its applicant reads (admin)',
        params,
        body: z.object({ reason: applicationTextSchema }),
      },
    },
    async (request, reply) => {
      const admin = requireActor(request, ['admin']);
      const { id } = request.params;
      const application = await services.read((records) => waitingApplication(records, id));

      await editPapers(services, application, request.body);
      await services.actions.perform(admin, declineApplication, { id });
      return reply.status(204).send();
    },
  );
}
