import type { Live } from './device';

export interface Emitter<T = void> {
  emit(value: T): void;
  subscribe(listener: (value: T) => void): () => void;
}

export function emitter<T = void>(): Emitter<T> {
  const listeners = new Set<{ listener: (value: T) => void }>();
  return {
    emit: (value) => [...listeners].forEach(({ listener }) => listener(value)),
    subscribe(listener) {
      const subscription = { listener };
      listeners.add(subscription);
      return () => void listeners.delete(subscription);
    },
  };
}

export interface Cell<T> extends Live<T> {
  set(value: T): void;
}

export function cell<T>(initial: T, isSame: (a: T, b: T) => boolean = Object.is): Cell<T> {
  const { emit, subscribe } = emitter();
  let current = initial;
  return {
    get: () => current,
    subscribe,
    set(value) {
      if (isSame(current, value)) return;
      current = value;
      emit();
    },
  };
}

/** For small plain values, so that an unchanged reply from the server redraws nothing. */
export function isSameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Computes again only when one of the inputs is another object. */
export function derived<const Inputs extends readonly unknown[], T>(
  sources: readonly Pick<Emitter, 'subscribe'>[],
  readInputs: () => Inputs,
  compute: (inputs: Inputs) => T,
): Live<T> {
  let last: { inputs: Inputs; value: T } | undefined;
  return {
    get() {
      const inputs = readInputs();
      if (!last?.inputs.every((input, index) => input === inputs[index])) {
        last = { inputs, value: compute(inputs) };
      }
      return last.value;
    },
    subscribe(listener) {
      const stops = sources.map((source) => source.subscribe(listener));
      return () => stops.forEach((stop) => stop());
    },
  };
}

/** Calls `start` for the first subscriber, and what it returned when the last one leaves. */
export function whileWatched<T>(live: Live<T>, start: () => () => void): Live<T> {
  let count = 0;
  let stop: (() => void) | undefined;
  return {
    get: live.get,
    subscribe(listener) {
      const unsubscribe = live.subscribe(listener);
      if (count++ === 0) stop = start();
      return () => {
        unsubscribe();
        if (--count === 0) stop?.();
      };
    },
  };
}
