import { isDone, isOpen, type Status } from './status';
import type { PublicCase } from './view-types';

export type StatusChoice = 'any' | 'open' | 'done' | Status;

export interface PublicFilter {
  status: StatusChoice;
  /** `null` stands for every category. */
  categoryId: string | null;
}

export function filterPublicCases<T extends Pick<PublicCase, 'status' | 'categoryId'>>(
  cases: readonly T[],
  { status, categoryId }: PublicFilter,
): readonly T[] {
  if (status === 'any' && categoryId === null) return cases;
  return cases.filter(
    (kase) => fits(kase.status, status) && (categoryId === null || kase.categoryId === categoryId),
  );
}

function fits(status: Status, choice: StatusChoice): boolean {
  if (choice === 'open') return isOpen(status);
  if (choice === 'done') return isDone(status);
  return choice === 'any' || choice === status;
}
