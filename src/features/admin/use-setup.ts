import { useMemo } from 'react';
import type { FeedState, OutboxEntry } from '../../device/device';
import { useDevice, useFeed, useLive } from '../../device/use-device';
import type { ActionKind, PayloadOf } from '../../domain/actions/action-kind';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { put } from '../../domain/records/records';
import { CATEGORIES, inOrder, type Category } from '../../domain/town/category';
import { previewTown } from '../../domain/town/preview';
import {
  ORGANISATIONS,
  routesOf,
  ROUTING,
  TOWN,
  townOf,
  type Organisation,
  type Route,
  type Town,
} from '../../domain/town/town';
import { ZONES, type Zone } from '../../domain/zones/zone';
import { isUndecided } from '../sync/outbox-state';
import { byName, useZones } from '../town/use-town';

/** One subject for all, so that changes are decided in the order in which they were made. */
const SUBJECT = 'town-setup';

export interface Change<Payload> extends OutboxEntry {
  payload: Payload;
}

/** How the town is set up, with the admin's waiting changes laid over it. */
export interface Setup {
  status: FeedState<Town>['status'];
  town: Town;
  organisations: Organisation[];
  categories: Category[];
  routes: Route[];
  zones: readonly Zone[];
  waiting<Kind extends ActionKind>(kind: Kind): PayloadOf<Kind>[];
  refused<Kind extends ActionKind>(kind: Kind): Change<PayloadOf<Kind>>[];
  /** `mends` is the id of a refused action that this one replaces. */
  send<Kind extends ActionKind>(
    kind: Kind,
    payload: PayloadOf<Kind>,
    mends?: string,
  ): Promise<void>;
}

export function useSetup(): Setup {
  const { accounts, outbox } = useDevice();
  const { profile } = useLive(accounts.session);
  const entries = useLive(outbox.entries);
  const { items: towns, status } = useFeed(TOWN_FEED, TOWN);
  const organisations = useFeed(TOWN_FEED, ORGANISATIONS).items;
  const categories = useFeed(TOWN_FEED, CATEGORIES).items;
  const routings = useFeed(TOWN_FEED, ROUTING).items;
  const zones = useZones();

  const records = useMemo(() => {
    const known = [
      ...towns.map((each) => put(TOWN, each)),
      ...organisations.map((each) => put(ORGANISATIONS, each)),
      ...categories.map((each) => put(CATEGORIES, each)),
      ...routings.map((each) => put(ROUTING, each)),
      ...zones.map((each) => put(ZONES, each)),
    ];
    const waiting = entries.filter(isUndecided).map(({ action }) => action);
    return previewTown(
      known,
      profile ?? { id: '', role: 'citizen', organisationId: null },
      waiting,
    );
  }, [towns, organisations, categories, routings, zones, entries, profile]);

  function changesOf<Kind extends ActionKind>(kind: Kind): Change<PayloadOf<Kind>>[] {
    return entries
      .filter(({ action }) => action.kind === kind.name)
      .map((entry) => ({ ...entry, payload: entry.action.payload as PayloadOf<Kind> }));
  }

  return {
    status,
    town: townOf(records),
    organisations: byName(records.list(ORGANISATIONS)),
    categories: inOrder(records.list(CATEGORIES)),
    routes: routesOf(records),
    zones: byName(records.list(ZONES)),
    waiting: (kind) =>
      changesOf(kind)
        .filter(isUndecided)
        .map(({ payload }) => payload),
    refused: (kind) => changesOf(kind).filter(({ state }) => state === 'refused'),
    async send(kind, payload, mends) {
      await outbox.send(kind, payload, { subject: SUBJECT });
      if (mends) await outbox.discard(mends);
    },
  };
}
