import { useCallback, useEffect, useState } from 'react';
import { useDevice, useLive } from '../../device/use-device';

export interface Kept<T> {
  isLoading: boolean;
  value: T | undefined;
  /** Shows at once, and resolves when it is stored. `undefined` forgets it. */
  keep: (value: T | undefined) => Promise<void>;
}

/** A value that survives a reload. One account's is never shown to another, even for a frame. */
export function useKept<T>(name: string): Kept<T> {
  const { keeping, accounts } = useDevice();
  const key = `${useLive(accounts.session).profile?.id} ${name}`;
  const [held, setHeld] = useState<{ key: string; value: T | undefined }>();

  useEffect(() => {
    let isWanted = true;
    void keeping
      .read<T>(name)
      .catch(() => undefined)
      .then((value) => isWanted && setHeld((now) => (now?.key === key ? now : { key, value })));
    return () => {
      isWanted = false;
    };
  }, [keeping, name, key]);

  const keep = useCallback(
    (value: T | undefined) => {
      setHeld({ key, value });
      return keeping.write(name, value);
    },
    [keeping, name, key],
  );

  const isLoading = held?.key !== key;
  return { isLoading, value: isLoading ? undefined : held.value, keep };
}
