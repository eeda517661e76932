import { useMemo } from 'react';
import type { OutboxEntry } from '../../device/device';
import { useDevice, useLive } from '../../device/use-device';
import type { ActionKind, PayloadOf } from '../../domain/actions/action-kind';
import type { Records, Write } from '../../domain/records/records';
import { previewTown } from '../../domain/town/preview';
import { isUndecided } from '../sync/outbox-state';

export interface Change<Payload> extends OutboxEntry {
  payload: Payload;
}

/** This person's changes to the town's set-up, while they are in the outbox. */
export interface Changes {
  waiting<Kind extends ActionKind>(kind: Kind): PayloadOf<Kind>[];
  refused<Kind extends ActionKind>(kind: Kind): Change<PayloadOf<Kind>>[];
  /** `mends` is the id of a refused action that this one replaces. */
  send<Kind extends ActionKind>(
    kind: Kind,
    payload: PayloadOf<Kind>,
    mends?: string,
  ): Promise<void>;
}

/** Changes to one subject are decided in the order in which they were made. */
export function useChanges(subject: string): Changes {
  const { outbox } = useDevice();
  const entries = useLive(outbox.entries);

  function changesOf<Kind extends ActionKind>(kind: Kind): Change<PayloadOf<Kind>>[] {
    return entries
      .filter(({ action }) => action.kind === kind.name)
      .map((entry) => ({ ...entry, payload: entry.action.payload as PayloadOf<Kind> }));
  }

  return {
    waiting: (kind) =>
      changesOf(kind)
        .filter(isUndecided)
        .map(({ payload }) => payload),
    refused: (kind) => changesOf(kind).filter(({ state }) => state === 'refused'),
    async send(kind, payload, mends) {
      await outbox.send(kind, payload, { subject });
      if (mends) await outbox.discard(mends);
    },
  };
}

/** The known records, with the waiting actions of these kinds laid over them. */
export function usePreview(known: readonly Write[], kinds: readonly ActionKind[]): Records {
  const { accounts, outbox } = useDevice();
  const { profile } = useLive(accounts.session);
  const entries = useLive(outbox.entries);

  return useMemo(() => {
    const waiting = entries.filter(isUndecided).map(({ action }) => action);
    const author = profile ?? { id: '', role: 'citizen', organisationId: null };
    return previewTown(known, author, waiting, kinds);
  }, [known, kinds, entries, profile]);
}
