import { useMemo } from 'react';
import type { FeedState } from '../../../device/device';
import { useDevice, useFeed, useLive } from '../../../device/use-device';
import { CASE_ROLES, type Profile } from '../../../domain/accounts/roles';
import { entryId } from '../../../domain/actions/derived-id';
import { CASES, type Case } from '../../../domain/cases/case';
import { previewCases } from '../../../domain/cases/preview';
import { isOpen } from '../../../domain/cases/status';
import { standingCases } from '../../../domain/cases/triage';
import { caseFeedOf, organisationFeed, TOWN_FEED } from '../../../domain/feeds/feed-names';
import { inEveryZone } from '../../../domain/people/limit-preview';
import { withoutLimits } from '../../../domain/people/limits';
import { ORGANISATIONS } from '../../../domain/town/town';
import { useDesk } from '../../reports/use-desk';
import { needsAttention } from '../../sync/outbox-state';
import { useCategories, useOrganisations } from '../../town/use-town';
import { changeIn, isStaffChange } from './change';
import { useColleagues } from './use-colleagues';
import { useUrgentSound } from './use-urgent-sound';
import type { Workplace } from './workplace';

/** Reads the feeds and the outbox once, for the whole staff area. */
export function useOpenWorkplace(member: Profile): Workplace {
  const profile = useMemo(() => withoutLimits(member), [member]);
  const { limits } = member;
  const categories = useCategories();
  const organisations = useOrganisations();
  const { colleagues, refreshColleagues } = useColleagues(profile);
  const { items, status } = useCaseFeeds(member);
  const entries = useLive(useDevice().outbox.entries);
  const shortlistIds = useDesk().shortlist;

  const workplace = useMemo(() => {
    const changes = entries.filter(isStaffChange);
    const setbacks = changes.filter(needsAttention);
    const actions = changes.filter((each) => !needsAttention(each)).map(({ action }) => action);
    const members = colleagues.map(inEveryZone);
    const pending = { author: profile, actions, categories, organisations, members };
    const previewed = previewCases(items, pending);
    const cases = standingCases(previewed, profile);

    return {
      profile,
      limits,
      status,
      cases,
      shortlist: cases.filter(({ id, status }) => isOpen(status) && shortlistIds.includes(id)),
      casesById: new Map(previewed.map((kase) => [kase.id, kase])),
      categories,
      organisations,
      colleagues,
      refreshColleagues,
      pending,
      waitingIds: new Set(
        actions.flatMap((action) => {
          const { caseId, intoId = caseId } = changeIn(action);
          return [caseId, intoId, entryId(profile.id, action.id)];
        }),
      ),
      setbacks,
    };
  }, [
    profile,
    limits,
    items,
    status,
    entries,
    categories,
    organisations,
    colleagues,
    refreshColleagues,
    shortlistIds,
  ]);

  useUrgentSound(workplace);
  return workplace;
}

/** An admin reads every organisation's feed, and has to hear from the town which there are. */
function useCaseFeeds(member: Profile): FeedState<Case> {
  const { role } = member;
  const known = useFeed(TOWN_FEED, ORGANISATIONS);
  const everyId = [null, ...known.items.map(({ id }) => id)];
  const feeds = role === 'admin' ? everyId.map(organisationFeed) : [caseFeedOf(member)];
  const cases = useFeed(CASE_ROLES.includes(role) ? feeds : [], CASES);
  return role === 'admin' && known.status !== 'ready' ? { ...cases, status: known.status } : cases;
}
