import type { Live, LocationState } from '../../device/device';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';

const OFF: LocationState = { status: 'off', fix: null };
const NEVER_ON: Live<LocationState> = { get: () => OFF, subscribe: () => () => undefined };

/** Runs the GPS, and asks for the permission, only while it is wanted. */
export function useLocationWhile(isWanted: boolean): LocationState {
  const { location } = useDevice();
  return useLive(isWanted ? location.current : NEVER_ON);
}

/** Why there is no position, and the way on. `null` where there is nothing to say. */
export function describeLocation({ status }: LocationState): string | null {
  if (status === 'searching') return t('Finding where you are…');
  if (status === 'unavailable') return t('Your position cannot be found right now.');
  if (status !== 'denied') return null;
  return t('Location is blocked. Allow it for this site in your browser’s settings.');
}
