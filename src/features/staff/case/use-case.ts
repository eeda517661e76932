import { useEffect, useState } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import type { Case } from '../../../domain/cases/case';
import { previewCases } from '../../../domain/cases/preview';
import { useWorkplace } from '../workplace/workplace';

/** With neither, it is still loading. */
interface CaseState {
  kase?: Case;
  error?: unknown;
}

/** From the device, or from the server for a case that is too old for the feed. */
export function useCase(id: string): CaseState & { retry: () => void } {
  const { api, status } = useDevice();
  const { isOnline } = useLive(status);
  const workplace = useWorkplace();
  const held = workplace.casesById.get(id);
  const isMissing = !held && workplace.status !== 'loading';
  const [fetched, setFetched] = useState<CaseState>({});
  const [tryCount, setTryCount] = useState(0);

  useEffect(() => {
    if (!isMissing) return;
    let isWanted = true;
    api.get<Case>(`/api/issues/${encodeURIComponent(id)}/record`).then(
      (kase) => isWanted && setFetched({ kase }),
      (error: unknown) => isWanted && setFetched((last) => (last.kase ? last : { error })),
    );
    return () => {
      isWanted = false;
    };
  }, [api, id, isMissing, isOnline, tryCount]);

  if (held && (fetched.kase || fetched.error)) setFetched({});

  return {
    kase: held ?? (fetched.kase && previewCases([fetched.kase], workplace.pending)[0]),
    error: fetched.error,
    retry: () => setTryCount(tryCount + 1),
  };
}
