/** A stream outlasts the check of its token: its reader may sign out, or be given another role. */
import { isDeepStrictEqual } from 'node:util';
import { asActor, MEMBERS, SYSTEM, type Actor } from '../../../src/domain/accounts/roles';
import type { Services } from '../../modules/services';
import { areSessionsOpen } from '../accounts/sessions';
import type { EventStream } from './event-stream';

/**
 * Calls `onReader` for the streams of those who are staff now, or were when they connected, or
 * have this account. It then ends those whose sign-in, role or limits have changed, so that the device
 * connects again and finds out.
 */
export async function checkReaders(
  services: Services,
  streams: ReadonlySet<EventStream>,
  { accountId, onReader }: ReaderCheck = {},
): Promise<void> {
  const staff = await services.read((records) => records.list(MEMBERS));
  const members = new Map([...staff, SYSTEM].map((member) => [member.id, member]));

  const concerned = [...streams].flatMap((stream) => {
    if (!stream.reader) return [];
    const { actor, token } = stream.reader;
    const isConcerned = actor.role !== 'citizen' || members.has(actor.id) || actor.id === accountId;
    return isConcerned ? { stream, actor, token } : [];
  });
  const areOpen = await areSessionsOpen(
    services,
    concerned.map(({ token }) => token),
  );

  concerned.forEach(({ stream, actor }, at) => {
    const isSignedIn = areOpen[at] || actor.id === SYSTEM.id;
    const current = asActor(actor.id, members.get(actor.id));

    if (isSignedIn) onReader?.(stream, current);
    if (!isSignedIn || !isDeepStrictEqual(current, actor)) stream.socket.destroySoon();
  });
}

interface ReaderCheck {
  accountId?: string;
  onReader?(stream: EventStream, actor: Actor): void;
}
