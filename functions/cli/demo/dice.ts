import { createHash } from 'node:crypto';

/** Chance that repeats: the same seed gives the same throws on every machine. */
export interface Dice {
  between(low: number, high: number): number;
  pick<T>(choices: readonly T[]): T;
}

export function diceFor(...seed: (string | number)[]): Dice {
  let state = createHash('sha256').update(seed.join('/')).digest().readUInt32BE();

  function between(low: number, high: number): number {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return low + ((high - low) * state) / 2 ** 32;
  }

  return { between, pick: (choices) => inTurn(choices, Math.floor(between(0, choices.length))) };
}

/** The choice whose turn it is, starting over after the last. */
export function inTurn<T>(choices: readonly T[], turn: number): T {
  const choice = choices[turn % choices.length];
  if (choice === undefined) throw new RangeError('There is nothing to choose from.');
  return choice;
}
