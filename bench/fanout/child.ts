/** Runs a file in a process of its own, and calls the functions that it serves. */
import { fork } from 'node:child_process';
import { once } from 'node:events';

type Calls = Record<string, (...args: never[]) => Promise<unknown>>;

export interface Child<T extends Calls> {
  /** One call at a time. */
  call<Name extends keyof T>(
    name: Name,
    ...args: Parameters<T[Name]>
  ): Promise<Awaited<ReturnType<T[Name]>>>;
  stop(): Promise<void>;
}

export async function startChild<T extends Calls>(file: URL): Promise<Child<T>> {
  const child = fork(file);
  const exited = once(child, 'exit');
  const failed = exited.then(([code]) => {
    throw new Error(`${file.pathname} ended with ${code}.`);
  });
  const nextReply = async () => (await Promise.race([once(child, 'message'), failed]))[0].result;

  await nextReply();
  return {
    call(name, ...args) {
      child.send({ name, args });
      return nextReply();
    },
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}

/** In the child. Resolves once the parent has stopped it, or is gone. */
export async function serve(calls: Calls): Promise<void> {
  process.on('message', async ({ name, args }: { name: string; args: never[] }) => {
    const result = await calls[name]?.(...args);
    if (process.connected) process.send?.({ result });
  });
  process.send?.({});
  await once(process, 'disconnect');
}

/** The system's monotonic clock, which all processes share. */
export function clockMs(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}
