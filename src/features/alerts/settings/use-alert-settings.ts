import { useMemo } from 'react';
import type { FeedState } from '../../../device/device';
import { useFeed } from '../../../device/use-device';
import { AUTHORITY, authorityOf, type Authority } from '../../../domain/alerts/authority';
import { INSTRUCTION_LIBRARY, type StandardInstruction } from '../../../domain/alerts/instructions';
import { instructionsOf, SETTINGS_KINDS } from '../../../domain/alerts/settings-actions';
import { OPERATIONS_FEED, TOWN_FEED } from '../../../domain/feeds/feed-names';
import { put } from '../../../domain/records/records';
import { useChanges, usePreview, type Changes } from '../../admin/use-changes';
import { useAuthority } from '../use-authority';

/** How alerts are set up, with this person's waiting changes laid over it. */
export interface AlertSettings extends Changes {
  status: FeedState<unknown>['status'];
  authority: Authority;
  instructions: StandardInstruction[];
}

export function useAlertSettings(): AlertSettings {
  const authority = useAuthority();
  const town = useFeed(TOWN_FEED, AUTHORITY);
  const { items: libraries, status } = useFeed(OPERATIONS_FEED, INSTRUCTION_LIBRARY);

  const known = useMemo(
    () => [put(AUTHORITY, authority), ...libraries.map((each) => put(INSTRUCTION_LIBRARY, each))],
    [authority, libraries],
  );
  const records = usePreview(known, SETTINGS_KINDS);

  return {
    ...useChanges('alert-settings'),
    status: town.status === 'ready' ? status : town.status,
    authority: authorityOf(records),
    instructions: useMemo(() => instructionsOf(records), [records]),
  };
}
