/** Whom staff reported for. Like every name and contact, it is in `accounts` and in no action or feed. */
import * as z from 'zod';
import { CASE_ROLES } from '../../../../src/domain/accounts/roles';
import { entryId } from '../../../../src/domain/actions/derived-id';
import { idSchema } from '../../../../src/domain/actions/schemas';
import { ownCase } from '../../../../src/domain/cases/find-case';
import { callerSchema, type Caller } from '../../../../src/domain/office/caller';
import { updateDoc } from '../../../store/update';
import { accountsOf } from '../../accounts/accounts';
import { requireActor, SIGNED_IN, type Api } from '../../api';
import type { Services } from '../../services';

const ABOUT = { ...SIGNED_IN, tags: ['issues'], response: { 200: callerSchema } };
const NOBODY: Caller = { name: '', contact: '' };

export function addCallerRoutes(api: Api, services: Services): void {
  api.put(
    '/api/callers/:actionId',
    {
      schema: {
        ...ABOUT,
        summary: 'Says whom your `report.create` action is for (staff). It may come first',
        params: z.object({ actionId: idSchema }),
        body: callerSchema,
      },
    },
    async (request) => {
      const reportId = entryId(requireActor(request, CASE_ROLES).id, request.params.actionId);
      const caller = { v: 1, ...request.body };
      await updateDoc(await accountsOf(services), keyOf(reportId), () => caller, { flush: true });
      return request.body;
    },
  );

  api.get(
    '/api/reports/:id/caller',
    {
      schema: {
        ...ABOUT,
        summary: 'Whom a report was made for (the staff of its case). Each request is logged',
        params: z.object({ id: idSchema }),
      },
    },
    async (request) => {
      const staff = requireActor(request, CASE_ROLES);
      const { id: reportId } = request.params;
      await services.read((records) => ownCase(records, reportId, staff));

      services.log.info({ accountId: staff.id, reportId }, 'A caller’s details were read.');
      return (await (await accountsOf(services)).get<Caller>(keyOf(reportId))) ?? NOBODY;
    },
  );
}

function keyOf(reportId: string): string {
  return `caller:${reportId}`;
}
