import { useCallback, useState } from 'react';

export interface Attempt {
  isBusy: boolean;
  /** What the last try threw, for an `ErrorNote`. */
  error: unknown;
  /** Never rejects. Resolves with whether the work succeeded. */
  run: (work: () => Promise<unknown>) => Promise<boolean>;
}

/** The state of something that a person asked for, and that can fail. */
export function useAttempt(): Attempt {
  const [state, setState] = useState({ isBusy: false, error: null as unknown });

  const run = useCallback<Attempt['run']>(async (work) => {
    setState({ isBusy: true, error: null });
    try {
      await work();
      setState({ isBusy: false, error: null });
      return true;
    } catch (error) {
      setState({ isBusy: false, error });
      return false;
    }
  }, []);

  return { ...state, run };
}
