/** Whom staff reported for. Like every name and contact, it is in `accounts` and in no action or feed. */
import * as z from 'zod';
import { CASE_ROLES } from '../../../../src/domain/accounts/roles';
import { entryId } from '../../../../src/domain/actions/derived-id';
import { idSchema } from '../../../../src/domain/actions/schemas';
import { namedCase, ownCase } from '../../../../src/domain/cases/find-case';
import { callerSchema, type Caller } from '../../../../src/domain/office/caller';
import { updateDoc } from '../../../store/update';
import { accountsOf } from '../../accounts/accounts';
import { requireActor, SIGNED_IN, type Api } from '../../api';
import { recordChange, recordLook } from '../../audit/trail';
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
      const staff = requireActor(request, CASE_ROLES);
      const reportId = entryId(staff.id, request.params.actionId);
      const caller = { v: 1, ...request.body };
      await updateDoc(await accountsOf(services), keyOf(reportId), () => caller, { flush: true });

      // Details that come ahead of their report are part of it, and it has an entry of its own.
      const kase = await services.read((records) => namedCase(records, reportId));
      if (kase)
        await recordChange(services, staff, {
          kind: 'caller.save',
          thing: { type: 'case', id: kase.id },
        });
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
      const { id } = await services.read((records) => ownCase(records, reportId, staff));

      await recordLook(services, staff, { kind: 'look.caller', thing: { type: 'case', id } });
      services.log.info({ accountId: staff.id, reportId }, 'A caller’s details were read.');
      return (await (await accountsOf(services)).get<Caller>(keyOf(reportId))) ?? NOBODY;
    },
  );
}

function keyOf(reportId: string): string {
  return `caller:${reportId}`;
}
