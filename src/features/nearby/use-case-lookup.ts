import { useEffect, useState } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import type { TakenStep } from '../../domain/cases/standing';
import type { Status } from '../../domain/cases/status';

/** What this app reads of the reply to `GET /api/issues/:id`. */
export interface FoundCase {
  /** That of the surviving case, where the one asked for was merged. */
  id: string;
  category_id: string;
  status: Status;
  step?: TakenStep;
  address: string;
  description: string;
  updated_at: string;
}

/** Asks the town about a case that no feed holds. `null` where it does not tell. */
export function useCaseLookup(caseId: string): FoundCase | null | 'loading' {
  const { api, status } = useDevice();
  const { isOnline } = useLive(status);
  const [reply, setReply] = useState<{ caseId: string; found: FoundCase | null }>();

  useEffect(() => {
    if (!isOnline) return;
    let isWanted = true;
    void api
      .get<FoundCase>(`/api/issues/${encodeURIComponent(caseId)}`)
      .catch(() => null)
      .then((found) => isWanted && setReply({ caseId, found }));
    return () => {
      isWanted = false;
    };
  }, [api, caseId, isOnline]);

  if (reply?.caseId === caseId) return reply.found;
  return isOnline ? 'loading' : null;
}
