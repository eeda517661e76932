import { useCallback, useEffect, useState } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import type { Profile } from '../../../domain/accounts/roles';
import { byName } from '../../town/use-town';
import type { Colleague, Workplace } from './workplace';

const KEPT_AS = 'staff-colleagues';
const NONE: Colleague[] = [];

/** Names are in no feed, so they are asked for, and kept for when there is no signal. */
export function useColleagues({
  role,
  organisationId,
}: Profile): Pick<Workplace, 'colleagues' | 'refreshColleagues'> {
  const { api, keeping, status } = useDevice();
  const { isOnline } = useLive(status);
  const [colleagues, setColleagues] = useState<Colleague[]>();

  const refreshColleagues = useCallback(() => {
    async function fetchAndKeep(): Promise<void> {
      const profiles = await api.get<Profile[]>('/api/members');
      const fresh = byName(profiles.map(({ email, ...colleague }) => colleague));
      setColleagues(fresh);
      await keeping.write(KEPT_AS, fresh);
    }
    // The kept names stand in, and the sync indicator says what is wrong.
    fetchAndKeep().catch(() => undefined);
  }, [api, keeping]);

  useEffect(() => {
    void keeping.read<Colleague[]>(KEPT_AS).then((kept) => setColleagues((now) => now ?? kept));
  }, [keeping]);

  useEffect(() => {
    if (isOnline) refreshColleagues();
  }, [isOnline, role, organisationId, refreshColleagues]);

  return { colleagues: colleagues ?? NONE, refreshColleagues };
}
