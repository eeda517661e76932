import { onTestFinished } from 'vitest';
import { CHECK_LIMITS } from '../../functions/modules/alerts/cap/read-entries';
import { checkSource } from '../../functions/modules/alerts/cap/check-source';
import { MODULES } from '../../functions/modules/modules';
import { atomXml, postCap, startFeedServer } from './cap-messages';
import { squareZone } from './samples';
import { startTestTown, type TestTownOptions } from './test-town';

/** On a slow machine no deadline may cut a check short, unless its test asks for that. */
const PATIENT = { ...CHECK_LIMITS, feedMs: 120_000, entryMs: 120_000, entriesMs: 120_000 };

/** A town with one zone, an operator, and a feed server that it may reach. */
export async function startCapTown({
  isPolling = false,
  ...options
}: TestTownOptions & { isPolling?: boolean } = {}) {
  const feeds = await startFeedServer();
  const modules = isPolling ? MODULES : MODULES.map((each) => ({ ...each, jobs: [] }));
  const town = await startTestTown({
    modules,
    env: { FEED_ALLOWED_HOSTS: feeds.host },
    ...options,
  });
  onTestFinished(async () => {
    await town.close();
    feeds.close();
  });

  await town.operator.act('zones.import', { zones: [squareZone('Old Town')] });
  const operator = await town.signIn('operator');

  async function subscribe(id: string, isTrusted: boolean, url = `${feeds.url}/${id}`) {
    const source = { id, name: id, url, isTrusted };
    await town.operator.act('cap.save-source', source);

    async function check(limits: Partial<typeof CHECK_LIMITS> = {}) {
      const result = await checkSource(town.services, source, {
        limits: { ...PATIENT, ...limits },
      });
      await town.settled();
      return result;
    }
    /** Puts these entries in the feed, and checks it. */
    function list(...entries: string[]) {
      feeds.pages[`/${id}`] = atomXml(...entries);
      return check();
    }
    return { check, list };
  }

  const incoming = () => operator.feed('operations', 'cap-message');
  const message = async (identifier: string) =>
    (await incoming()).find(({ citation }) => citation.split(',')[1] === identifier);

  return {
    town,
    feeds,
    operator,
    subscribe,
    incoming,
    message,
    post: (body: string | Uint8Array, type?: string) => postCap(town, operator.token, body, type),
    standing: async () =>
      (await town.guest.feed('live', 'alert')).filter((each) => !each.isCancelled),
    release: async (identifier: string, more = {}) =>
      operator.act('cap.release', { id: (await message(identifier)).id, ...more }),
  };
}
