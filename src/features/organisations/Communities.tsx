import { addOutline, gitNetworkOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import {
  COMMUNITIES,
  communityOf,
  membersOf,
  municipalitiesOf,
  type Community,
} from '../../domain/organisations/community';
import { COMMUNITY_KINDS, saveCommunity } from '../../domain/organisations/community-actions';
import { TOWN_KINDS } from '../../domain/town/town-actions';
import { Button } from '../../ui/Button';
import { Hint, RowList } from '../../ui/Card';
import { MenuRow } from '../../ui/MenuRow';
import { RefusedChanges, WaitingBadge, type Editing } from '../admin/Changes';
import { usePreview, type Changes } from '../admin/use-changes';
import { byName } from '../town/use-town';
import { CategoryOwners } from './CategoryOwners';
import { CommunitySheet } from './CommunitySheet';
import { useCommunityWrites } from './use-community-records';

const KINDS = [...TOWN_KINDS, ...COMMUNITY_KINDS];
const NEW_COMMUNITY = { payload: { id: '', name: '', memberIds: [] } };

/** For admins. Their changes wait in the outbox, behind those to organisations. */
export function Communities({ changes }: { changes: Changes }): ReactNode {
  const records = usePreview(useCommunityWrites(), KINDS);
  const [editing, setEditing] = useState<Editing<Community> | null>(null);
  const communities = byName(records.list(COMMUNITIES));
  const waiting = changes.waiting(saveCommunity);
  const isPossible =
    municipalitiesOf(records).filter(({ id }) => !communityOf(records, id)).length > 1;

  return (
    <>
      <h2>{t('Communities')}</h2>
      <Hint>
        {t('Municipalities in a community share categories and totals. Each keeps its own cases.')}{' '}
        {!isPossible &&
          (communities.length > 0
            ? t('A further one needs two municipalities that are in none.')
            : t('To form one, first add a neighbouring municipality.'))}
      </Hint>
      <RefusedChanges
        changes={changes.refused(saveCommunity)}
        nameOf={({ name }) => name}
        onMend={setEditing}
      />
      {communities.length > 0 && (
        <RowList label={t('Communities')}>
          {communities.map((community) => (
            <MenuRow
              key={community.id}
              icon={gitNetworkOutline}
              title={community.name}
              detail={membersOf(records, community)
                .map(({ name }) => name)
                .join(' · ')}
              badge={waiting.some(({ id }) => id === community.id) && <WaitingBadge />}
              to={() => setEditing({ payload: community })}
            />
          ))}
        </RowList>
      )}
      {isPossible && (
        <Button variant="secondary" icon={addOutline} onClick={() => setEditing(NEW_COMMUNITY)}>
          {t('Form a community')}
        </Button>
      )}
      {editing && (
        <CommunitySheet {...{ records, changes, editing }} onClose={() => setEditing(null)} />
      )}
      <CategoryOwners records={records} changes={changes} />
    </>
  );
}
