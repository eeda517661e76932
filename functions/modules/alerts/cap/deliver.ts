import { randomUUID } from 'node:crypto';
import { SYSTEM } from '../../../../src/domain/accounts/roles';
import { FORMAT_VERSION } from '../../../../src/domain/actions/action';
import type { OutsideMessage } from '../../../../src/domain/alerts/incoming/incoming';
import {
  receiveDistantMessage,
  receiveMessage,
} from '../../../../src/domain/alerts/incoming/incoming-actions';
import type { Services } from '../../services';

/**
 * Puts what one check found into the log. A message goes before those that it replaces, so that
 * an alert which is listed together with its cancel never sounds.
 */
export async function deliver(
  { actions, now }: Services,
  sourceId: string,
  messages: readonly OutsideMessage[],
): Promise<void> {
  const byId = new Map(messages.map((message) => [message.id, message]));
  const ordered = messages
    .map((message) => withAncestors(message, byId))
    .sort((a, b) => b.sentAt - a.sentAt || rank(b) - rank(a));

  const isDistant = ({ id, references }: OutsideMessage): boolean =>
    [id, ...references].every((each) => byId.get(each)?.isElsewhere ?? true);

  const at = now();
  await actions.append(
    ordered.map((message) => ({
      id: randomUUID(),
      kind: (isDistant(message) ? receiveDistantMessage : receiveMessage).name,
      v: FORMAT_VERSION,
      author: SYSTEM,
      payload: { message, sourceId, accountId: null },
      createdAt: at,
      sentAt: at,
      arrivedAt: at,
    })),
  );
}

function withAncestors(message: OutsideMessage, byId: Map<string, OutsideMessage>): OutsideMessage {
  const references = new Set(message.references);
  for (const id of references) byId.get(id)?.references.forEach((each) => references.add(each));
  references.delete(message.id);
  return { ...message, references: [...references] };
}

/** Among messages of one second. */
function rank({ references, type }: OutsideMessage): number {
  return 2 * references.length + Number(type === 'cancel');
}
