import { connect } from '../network/connection';
import { destroyOutbox } from '../outbox/stored-outbox';
import type { Owner } from '../owner';
import type { Platform } from '../platform';

export function isTokenOfDeleted(platform: Platform, token: string): Promise<boolean> {
  return connect(platform)
    .json<{ isDeleted: boolean }>('/api/auth/ended', { method: 'POST', body: { token } })
    .then(
      ({ isDeleted }) => isDeleted,
      () => false,
    );
}

/** What signing out leaves for their return: unsent actions, drafts, photos and their own settings. */
export async function forgetOwner(owner: Owner): Promise<void> {
  const { shelf } = owner.platform;
  await destroyOutbox(owner);
  await shelf.remove(await shelf.keys(`${owner.id}/`));
}
