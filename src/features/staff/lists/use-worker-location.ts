import { useEffect, useState } from 'react';
import type { LocationState } from '../../../device/device';
import { useDevice, useLive } from '../../../device/use-device';
import { message } from '../../../domain/language/translate';
import { useLocationWhile } from '../../town/use-location';

export interface WorkerLocation extends LocationState {
  /** Asks for the permission, or tries again. */
  locate: () => void;
}

/** Follows the worker where that shows no prompt, and otherwise only once they ask for it. */
export function useWorkerLocation(): WorkerLocation {
  const { location } = useDevice();
  const isSimulated = useLive(location.simulated) !== null;
  const [isWanted, setWanted] = useState<boolean>();
  const state = useLocationWhile(
    isWanted === true || isSimulated,
    message('Finding the nearest jobs'),
  );

  useEffect(() => {
    void location.isGranted().then((isGranted) => setWanted((wanted) => wanted ?? isGranted));
  }, [location]);

  return {
    ...state,
    status: isWanted === undefined && !state.fix ? 'searching' : state.status,
    locate: () => (isWanted ? location.retry() : setWanted(true)),
  };
}
