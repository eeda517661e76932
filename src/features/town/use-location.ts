import type { Live, LocationState } from '../../device/device';
import { useDevice, useLive } from '../../device/use-device';

const OFF: LocationState = { status: 'off', fix: null };
const NEVER_ON: Live<LocationState> = { get: () => OFF, subscribe: () => () => undefined };

/** Runs the GPS, and asks for the permission, only while it is wanted. */
export function useLocationWhile(isWanted: boolean): LocationState {
  const { location } = useDevice();
  return useLive(isWanted ? location.current : NEVER_ON);
}
