import { recordType } from '../records/records';

export interface Owner {
  kind: 'community' | 'municipality';
  id: string;
}

/** By category. One without such a record is everyone's. */
export interface Ownership {
  id: string;
  owner: Owner;
}

export const OWNERSHIPS = recordType<Ownership>('category-owner');
