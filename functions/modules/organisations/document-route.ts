import * as z from 'zod';
import { APPLICATIONS, type EncodedDocument } from '../../../src/domain/organisations/application';
import { Refused } from '../../../src/domain/refusals/refusal';
import { requireActor, type Api } from '../api';
import { recordLook } from '../audit/trail';
import type { Services } from '../services';
import { ABOUT, params } from './applicant-routes';
import { fileNameOf, readDocument } from './papers';

/** A stranger's PDF can hold scripts, so it is never shown as a page of this site. */
const AS_DOWNLOAD = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'cross-origin-resource-policy': 'same-origin',
};

export function addDocumentRoute(api: Api, services: Services): void {
  api.get(
    '/api/applications/:id/document',
    {
      schema: {
        ...ABOUT,
        summary: 'Downloads an application’s document (its applicant, and admins)',
        params,
        querystring: z.object({ format: z.enum(['file', 'json']).default('file') }),
      },
    },
    async (request, reply) => {
      const viewer = requireActor(request);
      const { id } = request.params;
      const application = await services.read((records) => records.get(APPLICATIONS, id));
      const isAllowed = viewer.role === 'admin' || viewer.id === application?.applicantId;
      const document = application && isAllowed && (await readDocument(services, application));
      if (!document) throw new Refused('unknown_application');

      if (viewer.id !== application.applicantId) {
        const thing = { type: APPLICATIONS.name, id };
        await recordLook(services, viewer, { kind: 'look.application-document', thing });
      }

      const { contentType: type, bytes } = document;
      const name = fileNameOf(document);
      if (request.query.format === 'json') {
        return { name, type, base64: bytes.toString('base64') } satisfies EncodedDocument;
      }
      return reply
        .type(type)
        .headers({ ...AS_DOWNLOAD, 'content-disposition': `attachment; filename="${name}"` })
        .send(bytes);
    },
  );
}
