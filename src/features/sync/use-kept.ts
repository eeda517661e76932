import { useCallback, useEffect, useRef, useState } from 'react';
import { isSameJson } from '../../device/live';
import { useDevice, useLive } from '../../device/use-device';

export interface Kept<T> {
  isLoading: boolean;
  value: T | undefined;
  /** Shows at once, and resolves when it is stored. `undefined` forgets it. */
  keep: (value: T | undefined) => Promise<void>;
}

/**
 * A value that survives a reload, and is the same in every tab. One account's is never shown to
 * another, even for a frame.
 */
export function useKept<T>(name: string): Kept<T> {
  const { keeping, accounts } = useDevice();
  const key = `${useLive(accounts.session).profile?.id} ${name}`;
  const [held, setHeld] = useState<{ key: string; value: T | undefined }>();
  const writeCount = useRef(0);
  /** While a write is under way, or after it failed, what is stored is older than what shows. */
  const isAhead = useRef(false);

  useEffect(() => {
    let isWanted = true;
    isAhead.current = false;

    async function read(): Promise<void> {
      const writesBefore = writeCount.current;
      const stored = await keeping.read<T>(name).then(
        (value) => ({ key, value }),
        () => null,
      );
      if (!isWanted) return;

      const fresh = writeCount.current === writesBefore && !isAhead.current ? stored : null;
      setHeld((now) => {
        if (now?.key !== key) return stored ?? { key, value: undefined };
        return fresh && !isSameJson(fresh, now) ? fresh : now;
      });
    }

    void read();
    const stop = keeping.followTabs(() => void read());
    return () => {
      isWanted = false;
      stop();
    };
  }, [keeping, name, key]);

  const keep = useCallback(
    async (value: T | undefined) => {
      setHeld({ key, value });
      const count = ++writeCount.current;
      isAhead.current = true;
      await keeping.write(name, value);
      if (count === writeCount.current) isAhead.current = false;
    },
    [keeping, name, key],
  );

  const isLoading = held?.key !== key;
  return { isLoading, value: isLoading ? undefined : held.value, keep };
}
