import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { SYSTEM } from '../../../src/domain/accounts/roles';
import { DAY_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import { idSchema } from '../../../src/domain/actions/schemas';
import {
  APPLICATION_LIMITS,
  APPLICATIONS,
  particularsSchema,
} from '../../../src/domain/organisations/application';
import {
  requireFreeToApply,
  withdrawApplication,
} from '../../../src/domain/organisations/application-actions';
import { checkDocumentLength } from '../../../src/domain/organisations/document-type';
import { Refused } from '../../../src/domain/refusals/refusal';
import { findAccounts } from '../accounts/accounts';
import { spend } from '../allowances';
import { requireActor, SIGNED_IN, type Api } from '../api';
import type { Services } from '../services';
import { fileApplication } from './file-application';
import { deleteDocument, documentFrom, listApplications } from './papers';

export const ABOUT = { ...SIGNED_IN, tags: ['organisations'] };
export const params = z.object({ id: idSchema });

/** Each one sends every admin an email. */
const PER_PERSON = { name: 'applications', limit: 5, windowMs: DAY_MS };
const BODY_BYTES = Math.ceil((APPLICATION_LIMITS.documentBytes * 4) / 3) + 1_000_000;

const body = particularsSchema.extend({
  document: z.string().describe('A PDF or a photo of at most 20 MB, in base64'),
});

export function addApplicantRoutes(api: Api, services: Services): void {
  api.get(
    '/api/me/applications',
    { schema: { ...ABOUT, summary: 'Your applications, newest first' } },
    (request) => {
      const { id } = requireActor(request);
      return listApplications(services, ({ applicantId }) => applicantId === id);
    },
  );

  api.post(
    '/api/applications',
    {
      bodyLimit: BODY_BYTES,
      config: { rateLimit: { max: 20, timeWindow: MINUTE_MS } },
      schema: { ...ABOUT, summary: 'Applies for an organisation', body },
      // The limit to name is the document's, not that of its encoding.
      preParsing: async ({ headers }) => {
        if (Number(headers['content-length']) > BODY_BYTES) checkDocumentLength(Infinity);
      },
    },
    async (request, reply) => {
      const { id: applicantId } = requireActor(request);
      const [account] = await findAccounts(services, [applicantId]);
      if (!account?.email) throw new Refused('application_needs_email');
      await services.read((records) => requireFreeToApply(records, applicantId));

      const { document: base64, ...particulars } = request.body;
      const document = await documentFrom(Buffer.from(base64, 'base64'));
      const waitMs = await spend(services, PER_PERSON, applicantId);
      if (waitMs > 0) throw new Refused('applications_too_many', { limit: PER_PERSON.limit });

      const id = randomUUID();
      await fileApplication(services, { id, applicantId }, particulars, document);
      return reply.status(201).send({ id });
    },
  );

  api.delete(
    '/api/applications/:id',
    {
      schema: { ...ABOUT, summary: 'Withdraws your application, and deletes its document', params },
    },
    async (request, reply) => {
      const { id } = request.params;
      const application = await services.read((records) => records.get(APPLICATIONS, id));
      if (application?.applicantId !== requireActor(request).id) {
        throw new Refused('unknown_application');
      }

      if (application.state !== 'withdrawn') {
        await services.actions.perform(SYSTEM, withdrawApplication, { id });
      }
      await deleteDocument(services, application);
      return reply.status(204).send();
    },
  );
}
