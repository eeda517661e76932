/**
 * A process has one thread, and each step of urgent work would wait for a slice of ordinary work.
 * So ordinary work stands aside while an urgent action is on its way. Only speed depends on this.
 */
import { SYSTEM, type Actor } from '../../src/domain/accounts/roles';
import type { ActionKind } from '../../src/domain/actions/action-kind';
import { createOvertaking, type Overtaking } from './overtaking';

/** Ordinary work gets a turn this often, however much is urgent and wherever that ends. */
const LONGEST_RUSH_MS = 500;

export interface Urgency {
  /** Whether its kind is urgent and its author may send it, or the log has let it overtake. */
  isUrgent(action: { kind: unknown; author: Actor; overtakes?: true }): boolean;
  overtaking: Overtaking;
  /** These actions, by their ids in the log, are on their way. */
  begin(ids: readonly string[]): void;
  /** They are published, or wait for something else. */
  end(ids: readonly string[]): void;
  /** Ordinary work awaits this before each slice. */
  standAside(): Promise<void>;
}

export function createUrgency(kinds: readonly ActionKind[]): Urgency {
  const urgentKinds = kinds.filter(({ isUrgent }) => isUrgent);
  const underWay = new Set<string>();
  let rush = Promise.resolve();
  let endRush = (): void => undefined;

  function startRush(resolve: () => void): void {
    const timer = setTimeout(() => endRush(), LONGEST_RUSH_MS);
    endRush = () => {
      clearTimeout(timer);
      underWay.clear();
      resolve();
    };
  }

  return {
    overtaking: createOvertaking(kinds),

    isUrgent: ({ kind, author, overtakes = false }) =>
      overtakes ||
      urgentKinds.some(
        ({ name, roles }) =>
          name === kind && (author.id === SYSTEM.id || roles.includes(author.role)),
      ),

    begin(ids) {
      if (underWay.size === 0 && ids.length > 0) rush = new Promise(startRush);
      for (const id of ids) underWay.add(id);
    },

    end(ids) {
      for (const id of ids) underWay.delete(id);
      if (underWay.size === 0) endRush();
    },

    standAside: () => rush,
  };
}
