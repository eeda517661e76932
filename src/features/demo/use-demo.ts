import { useEffect, useEffectEvent, useState } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import type { Role } from '../../domain/accounts/roles';
import type { Position } from '../../domain/geo/position';
import { useChoice } from '../town/use-choice';

/** One is within what a strict category accepts, and one is not. */
export const ACCURACY_METERS = { good: 4, poor: 25 };

export interface Persona {
  id: string;
  name: string;
  role: Role;
  description: string;
}

/** The reply of `GET /api/demo`. */
interface DemoTown {
  personas: Persona[];
  start: Position;
}

export interface Demo {
  town: DemoTown | null;
  error: unknown;
  retry(): void;
  /** `null` hands over to the real GPS. */
  simulate(fix: (Position & { accuracyMeters: number }) | null): void;
}

/** A visitor starts at a simulated position, unless they allow or have chosen the real one. */
export function useDemo(): Demo {
  const { api, location, status } = useDevice();
  const { isOnline } = useLive(status);
  const [town, setTown] = useState<DemoTown | null>(null);
  const [error, setError] = useState<unknown>(null);
  const [tries, setTries] = useState(0);
  const [isGpsChosen, chooseGps] = useChoice('device', 'demo-real-gps', false);

  const arrive = useEffectEvent(async (loaded: DemoTown) => {
    setTown(loaded);
    if (isGpsChosen || (await location.isGranted()) || location.simulated.get()) return;
    location.simulate({ ...loaded.start, accuracyMeters: ACCURACY_METERS.good });
  });

  useEffect(() => {
    if (town) return;
    setError(null);
    api.get<DemoTown>('/api/demo').then((loaded) => arrive(loaded), setError);
  }, [api, town, isOnline, tries]);

  return {
    town,
    error,
    retry: () => setTries(tries + 1),
    simulate(fix) {
      chooseGps(fix === null);
      location.simulate(fix);
    },
  };
}
