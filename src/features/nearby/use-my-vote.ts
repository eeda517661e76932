import { useEffect } from 'react';
import { useDevice, useFeed, useLive } from '../../device/use-device';
import type { PayloadOf } from '../../domain/actions/action-kind';
import type { Vote } from '../../domain/cases/case';
import { voteOnCase } from '../../domain/cases/feedback-actions';
import { MY_REPORTS } from '../../domain/cases/view-types';
import { INBOX_FEED } from '../../domain/feeds/feed-names';
import type { Refusal } from '../../domain/refusals/refusal';
import { isUndecided } from '../sync/outbox-state';
import { useKept } from '../sync/use-kept';

export interface MyVote {
  vote: Vote | null;
  /** Why the last vote did not count. */
  refusal: Refusal | undefined;
  remember(vote: Vote): Promise<void>;
}

/** The server tells only a reporter how they voted. Anyone else's vote is kept on the device. */
export function useMyVote(caseId: string): MyVote {
  const { value: kept, keep } = useKept<{ v: 1; vote: Vote }>(`vote-${caseId}`);
  const report = useFeed(INBOX_FEED, MY_REPORTS).items.find((each) => each.caseId === caseId);
  const last = useLive(useDevice().outbox.entries)
    .filter(({ action }) => action.kind === voteOnCase.name)
    .map((entry) => ({ entry, ...(entry.action.payload as PayloadOf<typeof voteOnCase>) }))
    .findLast((each) => each.caseId === caseId);

  const refusal = last?.entry.refusal;
  const isRefused = refusal !== undefined;
  useEffect(() => {
    if (isRefused) void keep(undefined);
  }, [isRefused, keep]);

  const decided = report?.myVote ?? kept?.vote ?? null;
  return {
    vote: last && isUndecided(last.entry) ? last.vote : decided,
    refusal,
    remember: (vote) => keep({ v: 1, vote }),
  };
}
