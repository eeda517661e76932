import type { RateLimitOptions } from '@fastify/rate-limit';
import type { Urgency } from './urgency';

/**
 * The `config` of a route that takes actions. An account's requests with an urgent action are
 * counted apart from its others, so that no number of reports or imports can hold one up.
 */
export function countingUrgentApart(
  urgency: Urgency,
  actionsIn: (body: Record<string, unknown>) => unknown,
): { rateLimit: RateLimitOptions } {
  return {
    rateLimit: {
      hook: 'preValidation',
      keyGenerator({ actor, body, ip }) {
        if (!actor) return ip;
        const sent = [actionsIn(Object(body))].flat() as ({ kind?: unknown } | null)[];
        const isUrgent = sent.some((each) => urgency.isUrgent({ kind: each?.kind, author: actor }));
        return isUrgent ? `${actor.id} urgent` : actor.id;
      },
    },
  };
}
