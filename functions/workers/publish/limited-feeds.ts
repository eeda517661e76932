/**
 * Members with the same limits share a feed: the part of their organisation's that the limits cover.
 *
 * Whatever is published of a case goes to these feeds too. Each remembers the terms under which it
 * has been kept without a break, and one whose terms are not today's is filled anew.
 */
import { MEMBERS } from '../../../src/domain/accounts/roles';
import { derivedId } from '../../../src/domain/actions/derived-id';
import { CASES, type Case } from '../../../src/domain/cases/case';
import type { FeedDoc, Publication } from '../../../src/domain/feeds/feed-doc';
import { isLimitedFeed, limitedFeed, organisationFeed } from '../../../src/domain/feeds/feed-names';
import { audiencesAmong, coverageOf, type Coverage } from '../../../src/domain/people/limits';
import { recordKey, typeNameOf, type Records } from '../../../src/domain/records/records';
import { ZONES } from '../../../src/domain/zones/zone';
import type { Services } from '../../modules/services';
import { pagesIn } from '../../store/pages-in';
import type { Database, Doc } from '../../store/store';

const PAGE_SIZE = 200;
const STATE = 'limits';

interface Share {
  /** The organisation's feed. */
  source: string;
  /** Changes when one of its zones is redrawn or removed. */
  terms: string;
  covers: Coverage;
}

interface State {
  /** `null` while it is being filled or emptied. */
  terms: string | null;
}

/** The terms of a feed that nobody reads any more, and that holds nothing. */
const UNUSED = 'unused';

export interface LimitedFeeds {
  /** Reads the limits and zones anew. */
  review(): Promise<void>;
  /** What these publications mean for the limited feeds. */
  sharesOf(publications: readonly Publication[]): Promise<Publication[]>;
  /** What puts the feeds right after a review, in slices. Each must be written before the next. */
  refill(): AsyncGenerator<Publication[]>;
}

export function mayChangeLimits(docs: readonly Doc[]): boolean {
  return docs.some(({ _id }) => [MEMBERS.name, ZONES.name].includes(typeNameOf(_id)));
}

export function createLimitedFeeds({ store, read }: Services): LimitedFeeds {
  let shares = new Map<string, Share>();
  let staleFeeds: string[] = [];

  const termsOf = (feed: string): string => shares.get(feed)?.terms ?? UNUSED;
  const noteTerms = async (feed: string, terms: State['terms']): Promise<void> =>
    (await store.open(feed)).writeState(STATE, { terms }, { flush: true });

  /** A case that was merged away goes where the case that now holds it goes. */
  async function shareOut(feed: string, share: Share, all: Publication[]): Promise<Publication[]> {
    const cases = all.map(({ data }) => data as Case | null);
    const byId = new Map(cases.flatMap((kase) => (kase ? [[kase.id, kase] as const] : [])));
    const source = await store.find(share.source);

    async function isCovered(kase: Case | null | undefined): Promise<boolean> {
      if (!kase) return false;
      const id = kase.mergedInto;
      if (id === null) return share.covers(kase);
      return isCovered(
        byId.get(id) ?? (await source?.get<FeedDoc<Case>>(recordKey(CASES, id)))?.data,
      );
    }

    const covered = await Promise.all(cases.map(isCovered));
    return all.map((each, at) => ({ ...each, feed, data: covered[at] ? each.data : null }));
  }

  /** Goes through the feed's own cases first, so that what must leave it leaves soonest. */
  async function* refillOne(feed: string): AsyncGenerator<Publication[]> {
    const share = shares.get(feed);
    const source = share && (await store.find(share.source));

    const asWanted = (key: string, doc?: FeedDoc): Publication => {
      return { feed, key, data: doc?.data ?? null, expiresAt: doc?.expiresAt };
    };

    for await (const held of casesIn(await store.open(feed))) {
      const docs = await source?.getMany<FeedDoc>(held.map(({ _id }) => _id));
      const wanted = held.map(({ _id }, at) => asWanted(_id, docs?.[at]));
      yield share ? await shareOut(feed, share, wanted) : wanted;
    }
    if (!share || !source) return;

    for await (const docs of casesIn(source)) {
      const wanted = docs.map((doc) => asWanted(doc._id, doc));
      yield (await shareOut(feed, share, wanted)).filter(({ data }) => data !== null);
    }
  }

  return {
    async review() {
      shares = await read(currentShares);
      staleFeeds = [];
      const stored = (await store.list()).filter(isLimitedFeed);
      for (const feed of new Set([...shares.keys(), ...stored])) {
        const state = await (await store.open(feed)).readState<State>(STATE);
        if (state?.terms === termsOf(feed)) continue;
        await noteTerms(feed, null);
        staleFeeds.push(feed);
      }
    },

    async sharesOf(publications) {
      const shared = [...shares].map(([feed, share]) => {
        const own = publications.filter(
          (each) => each.feed === share.source && typeNameOf(each.key) === CASES.name,
        );
        return own.length > 0 ? shareOut(feed, share, own) : Promise.resolve([]);
      });
      return (await Promise.all(shared)).flat();
    },

    async *refill() {
      for (const feed of staleFeeds.splice(0)) {
        yield* refillOne(feed);
        await noteTerms(feed, termsOf(feed));
      }
    },
  };
}

/** By the name of each one's feed. */
function currentShares(records: Records): Map<string, Share> {
  const shares = audiencesAmong(records.list(MEMBERS)).map((audience): [string, Share] => {
    const zones = audience.zoneIds.flatMap((id) => records.get(ZONES, id) ?? []);
    return [
      limitedFeed(audience),
      {
        source: organisationFeed(audience.organisationId),
        terms: derivedId('terms', JSON.stringify(zones.map(({ shape }) => shape))),
        covers: coverageOf(records, audience),
      },
    ];
  });
  return new Map(shares);
}

function casesIn(feed: Database): AsyncGenerator<FeedDoc[]> {
  return pagesIn<FeedDoc>(feed, recordKey(CASES, ''), PAGE_SIZE);
}
