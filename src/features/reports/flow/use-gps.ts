import { useEffect, useState } from 'react';
import type { LocationState } from '../../../device/device';
import { useDevice, useLive } from '../../../device/use-device';
import { message } from '../../../domain/language/translate';
import { useLocationWhile } from '../../town/use-location';

export interface Gps extends LocationState {
  /** Starting would bring up the system's prompt, so the person is told why first. */
  needsAsking: boolean;
  /** Starts, or starts afresh. */
  start: () => void;
}

/** Runs the GPS unasked only where that shows no prompt, or where the person has agreed before. */
export function useGps(hasAgreed: boolean): Gps {
  const { location } = useDevice();
  const isSimulated = useLive(location.simulated) !== null;
  const [isAllowed, setAllowed] = useState<boolean>();
  const isOn = hasAgreed || isSimulated || isAllowed === true;
  const state = useLocationWhile(isOn, message('Placing your report'));

  useEffect(() => {
    void location
      .isGranted()
      .catch(() => false)
      .then((isGranted) => setAllowed((now) => now || isGranted));
  }, [location]);

  return {
    ...state,
    needsAsking: !isOn && isAllowed === false,
    start() {
      if (isOn) location.retry();
      setAllowed(true);
    },
  };
}
