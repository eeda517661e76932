import type { Organisation } from '../../src/domain/town/town';
import type { Call } from './as-operator';

/** The id of the organisation that `--organisation` names, by its name or its id. */
export async function findOrganisation(
  call: Call,
  wanted: string | undefined,
): Promise<string | undefined> {
  if (wanted === undefined) return undefined;

  const all = await call<Organisation[]>('GET', '/api/organisations');
  const isNamed = ({ id, name }: Organisation): boolean =>
    id === wanted || name.toLowerCase() === wanted.trim().toLowerCase();
  const found = all.find(isNamed);
  if (found) return found.id;

  const names = all.map(({ name }) => `"${name}"`).join(', ');
  throw new Error(`There is no organisation "${wanted}". This town has ${names}.`);
}
