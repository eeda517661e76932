import type { ApiClient } from '../../../device/device';
import type { ActionKind, PayloadOf } from '../../../domain/actions/action-kind';

/** Not by the outbox: a decision about an outside alert must not take effect hours later. */
export function sendAction<Kind extends ActionKind>(
  api: ApiClient,
  kind: Kind,
  payload: PayloadOf<Kind>,
): Promise<unknown> {
  return api.send('POST', '/api/actions', { kind: kind.name, payload });
}
