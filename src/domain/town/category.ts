import { recordType } from '../records/records';

export type EvidencePolicy = 'standard' | 'strict';

/** A kind of case, as data. */
export interface Category {
  id: string;
  name: string;
  /** One line that helps a resident to choose. */
  hint: string;
  icon: string;
  module: string;
  evidence: EvidencePolicy;
  /** A report joins a case of this category that lies within this distance. */
  duplicateRadiusMeters: number;
  /** A private case is seen only by its reporters and the organisation that handles it. */
  visibility: 'public' | 'private';
  order: number;
}

export const CATEGORIES = recordType<Category>('category');

export const MAX_DUPLICATE_RADIUS_METERS = 250;

export function inOrder(categories: readonly Category[]): Category[] {
  return [...categories].sort((a, b) => a.order - b.order);
}
