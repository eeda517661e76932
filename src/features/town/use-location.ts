import { useMemo } from 'react';
import type { Live, LocationState } from '../../device/device';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';

const OFF: LocationState = { status: 'off', fix: null };
const NEVER_ON: Live<LocationState> = { get: () => OFF, subscribe: () => () => undefined };

/** Runs the GPS, and asks for the permission, only while it is wanted. `purpose` is a `message()`. */
export function useLocationWhile(isWanted: boolean, purpose: string): LocationState {
  const { location } = useDevice();
  const current = useMemo(() => location.currentFor(purpose), [location, purpose]);
  return useLive(isWanted ? current : NEVER_ON);
}

/** Why there is no position, and the way on. `null` where there is nothing to say. */
export function describeLocation({ status }: LocationState): string | null {
  if (status === 'searching') return t('Finding where you are…');
  if (status === 'unavailable') return t('Your position cannot be found right now.');
  if (status !== 'denied') return null;
  return t('Location is blocked. Allow it for this site in your browser’s settings.');
}
