import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import type { Community } from '../../domain/organisations/community';
import { leaveCommunity } from '../../domain/organisations/community-actions';
import { Button } from '../../ui/Button';
import { ConfirmSheet } from '../../ui/ConfirmSheet';

/** For the office of a neighbouring municipality. */
export function LeaveCommunity(props: { community: Community; municipalityId: string }): ReactNode {
  const { community, municipalityId } = props;
  const { api } = useDevice();
  const [isAsking, setAsking] = useState(false);
  const action = { kind: leaveCommunity.name, payload: { municipalityId } };

  return (
    <>
      <Button variant="quiet" onClick={() => setAsking(true)}>
        {t('Leave the community')}
      </Button>
      {isAsking && (
        <ConfirmSheet
          title={t('Leave {name}?', { name: community.name })}
          confirm={t('Leave')}
          onConfirm={() => api.send('POST', '/api/actions', action)}
          onClose={() => setAsking(false)}
        >
          <p>
            {t(
              'Your municipality keeps its cases. It stops sharing totals, and the community’s categories can no longer be reported in its zones. Only an admin can bring it back.',
            )}
          </p>
        </ConfirmSheet>
      )}
    </>
  );
}
