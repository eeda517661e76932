/** One case's forwarding, for its staff. */
import * as z from 'zod';
import { CASE_ROLES, OFFICE_ROLES, type Actor } from '../../../../src/domain/accounts/roles';
import { ownCase } from '../../../../src/domain/cases/find-case';
import { FORWARD_STEPS, STEPS_FROM } from '../../../../src/domain/open311/forwarding';
import { Refused } from '../../../../src/domain/refusals/refusal';
import { requireActor, SIGNED_IN, type Api } from '../../api';
import { recordChange } from '../../audit/trail';
import { issueParams } from '../../reports/rest-views';
import type { Services } from '../../services';
import { advance, findForward, forwardView, STOPPED, type Forward, type Patch } from './forwards';
import { taken } from './send';

const shared = { ...SIGNED_IN, tags: ['open311'], params: issueParams };

const stepSchema = z.object({
  step: z.enum(FORWARD_STEPS),
  reference: z.string().trim().max(200).default('').describe("For `confirm`: the other side's id"),
});

export function addForwardRoutes(api: Api, services: Services): void {
  /** Its own, or else that of a case which was merged into it. */
  async function forwardFor(id: string, staff: Actor): Promise<Forward | undefined> {
    const kase = await services.read((records) => ownCase(records, id, staff));
    const forwards = await Promise.all(
      [id, kase.id, ...kase.mergedIds].map((each) => findForward(services, each)),
    );
    return forwards.find(Boolean);
  }

  api.get(
    '/api/issues/:id/forwarding',
    { schema: { ...shared, summary: 'Where a case was forwarded, and how that went (its staff)' } },
    async (request) => {
      const forward = await forwardFor(request.params.id, requireActor(request, CASE_ROLES));
      return { forwarding: forward ? forwardView(forward) : null };
    },
  );

  api.post(
    '/api/issues/:id/forwarding',
    {
      schema: {
        ...shared,
        summary: 'Tries again, or settles a doubt (its office)',
        body: stepSchema,
      },
    },
    async (request) => {
      const staff = requireActor(request, OFFICE_ROLES);
      const forward = await forwardFor(request.params.id, staff);
      const isAllowed = forward && STEPS_FROM[forward.state].includes(request.body.step);
      const next =
        isAllowed &&
        (await advance(services, forward, patchFor(forward, request.body, services.now())));
      if (!next) throw new Refused('forward_moved_on');

      const thing = { type: 'case', id: next.caseId };
      await recordChange(services, staff, { kind: `forward.${request.body.step}`, thing });
      return { forwarding: forwardView(next) };
    },
  );
}

function patchFor(
  forward: Forward,
  { step, reference }: z.infer<typeof stepSchema>,
  now: number,
): Patch {
  if (step === 'stop') return STOPPED;
  if (step === 'confirm') {
    return {
      ...taken({ reference: reference || null, token: null }, now),
      sentAt: forward.sentAt ?? now,
      sentTo: null,
    };
  }
  const sendsAgain = step === 'resend' || forward.state === 'failed';
  return sendsAgain
    ? { state: 'waiting', sentAt: null, problem: null, dueAt: now }
    : { dueAt: now };
}
