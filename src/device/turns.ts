/** Runs one piece of work at a time for each name. */
export type Turns = <T>(name: string, work: () => Promise<T>) => Promise<T>;

export function takeTurns(): Turns {
  const lasts = new Map<string, Promise<unknown>>();
  return (name, work) => {
    const result = (lasts.get(name) ?? Promise.resolve()).then(work);
    lasts.set(
      name,
      result.catch(() => undefined),
    );
    return result;
  };
}

/** However many calls come during a run, one more run follows it, and answers them all. */
export function coalesced(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | null = null;
  return () => {
    if (next) return next;
    const run = running.then(() => {
      next = null;
      return work();
    });
    running = run.catch(() => undefined);
    next = run;
    return run;
  };
}

/** Resolves after the time, or as soon as the signal aborts. */
export function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const finish = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      resolve();
    };
    const timer = setTimeout(finish, milliseconds);
    signal?.addEventListener('abort', finish);
  });
}
