import { onTestFinished } from 'vitest';
import { gate } from './phone-story';

/** Holds a worker in the middle of a slice, at its next write of that state. */
export async function holdAt(store, name, state) {
  const database = await store.open(name);
  const [reached, released] = [gate(), gate()];
  onTestFinished(released.open);
  const real = database.writeState;
  database.writeState = async (what, ...rest) => {
    if (what === state) await (reached.open(), released.opened);
    return real(what, ...rest);
  };
  return { reached: reached.opened, release: released.open };
}
