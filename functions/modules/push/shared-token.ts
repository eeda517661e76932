export interface SharedToken {
  /** However many ask at once, one token is made. */
  get(): Promise<string>;
  /** The service no longer takes this one. A later one is kept. */
  drop(token: string): void;
}

export function sharedToken(
  now: () => number,
  make: () => Promise<{ token: string; lifeMs: number }>,
): SharedToken {
  let held: { token: string; renewAt: number } | undefined;
  let making: Promise<string> | undefined;

  async function renew(): Promise<string> {
    const { token, lifeMs } = await make();
    held = { token, renewAt: now() + lifeMs };
    return token;
  }

  return {
    async get() {
      if (held && now() < held.renewAt) return held.token;
      return (making ??= renew().finally(() => (making = undefined)));
    },
    drop(token) {
      if (held?.token === token) held = undefined;
    },
  };
}
