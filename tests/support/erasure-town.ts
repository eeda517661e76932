import { strFromU8, unzipSync } from 'fflate';
import PostalMime from 'postal-mime';
import { expect, vi } from 'vitest';
import { editAccount } from '../../functions/modules/accounts/accounts';
import { listErasures } from '../../functions/modules/personal-data/erasures';
import { startMailTown } from './mail-town';
import { documentsIn } from './store-search';

/** A town whose job erases by itself, with ways to see what is left. */
export async function startErasureTown(settings: Record<string, string> = {}) {
  const story = await startMailTown(settings);
  const { town } = story;

  async function erased() {
    const isDone = async () => expect(await listErasures(town.services)).toEqual([]);
    await vi.waitFor(isDone, { timeout: 60_000, interval: 50 });
    await town.settled();
  }

  return {
    ...story,
    erased,

    async named(name: string, role?) {
      const address = `${name.toLowerCase()}@example.org`;
      const client = await story.person(address, role);
      await editAccount(town.services, client.id, { name });

      const letters = () => story.mailbox.letters.filter(({ to }) => to.includes(address));
      const subjects = () =>
        Promise.all(letters().map(async ({ source }) => (await PostalMime.parse(source)).subject));
      return { ...client, subjects };
    },

    async leave(person) {
      expect((await person.request('DELETE', '/api/me')).status).toBe(204);
      await erased();
    },

    /** The databases that hold these words anywhere, intake's journal included. */
    async mentioning(words: string) {
      await town.settled();
      return (await documentsIn(town.services.store)).mentioning(words);
    },

    photoCount: async () =>
      (await (await town.services.store.open('media')).range({ prefix: 'photo:' })).length,

    record: async (id: string) => (await town.operator.get(`/api/issues/${id}/record`)).body,
  };
}

export function unpacked(bytes: Uint8Array) {
  const files = unzipSync(bytes);
  return {
    files,
    page: strFromU8(files['your-data.html']),
    parts: JSON.parse(strFromU8(files['data.json'])).parts,
  };
}
