import { logId, type Action } from '../../../src/domain/actions/action';

/** What lies further back comes in its ordinary turn. */
const LONGEST_CHAIN = 50;

/**
 * The undecided actions with these ids, behind the undecided ones that they follow. Those must
 * overtake too, or the urgent ones would wait for the backlog after all.
 */
export async function withForerunners(
  ids: readonly string[],
  loadUndecided: (ids: readonly string[]) => Promise<Action[]>,
): Promise<Action[]> {
  const seen = new Set(ids);
  const chain: Action[] = [];

  for (let next = ids, length = 0; next.length > 0 && length < LONGEST_CHAIN; length++) {
    const actions = await loadUndecided(next);
    chain.unshift(...actions);
    next = actions
      .flatMap(({ author, follows }) => (follows === undefined ? [] : logId(author.id, follows)))
      .filter((id) => !seen.has(id));
    for (const id of next) seen.add(id);
  }
  return chain;
}
