import { useEffect, useRef, useState } from 'react';
import { useAttempt, type Attempt } from './use-attempt';

/** An attempt whose error shows only while the form holds the values that it failed with. */
export function useFormAttempt(values: unknown): Attempt {
  const { run, isBusy, error } = useAttempt();
  const current = JSON.stringify(values);
  const [endedWith, setEndedWith] = useState<string>();

  // An edit made while the attempt ran must not hide that it failed.
  const latest = useRef(current);
  useEffect(() => void (latest.current = current), [current]);

  return {
    isBusy,
    error: endedWith === current ? error : null,
    run: (work) => run(work).finally(() => setEndedWith(latest.current)),
  };
}
