import { destroyOutbox } from '../outbox/stored-outbox';
import type { Owner } from '../owner';

/** What signing out leaves for their return: unsent actions, drafts, photos and their own settings. */
export async function forgetOwner(owner: Owner): Promise<void> {
  const { shelf } = owner.platform;
  await destroyOutbox(owner);
  await shelf.remove(await shelf.keys(`${owner.id}/`));
}
