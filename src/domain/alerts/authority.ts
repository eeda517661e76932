import { recordType, type Records } from '../records/records';
import { townOf } from '../town/town';

/** Who the town's own alerts come from. In the town feed. */
export interface Authority {
  id: 'this';
  name: string;
  webUrl: string | null;
  /** A small picture as a `data:` address, so that showing an alert asks the server for nothing. */
  logo: string | null;
  /** Those that a new alert starts with, the main one first. */
  languages: string[];
}

export const AUTHORITY = recordType<Authority>('authority');

export function defaultAuthority(townName: string): Authority {
  return { id: 'this', name: townName, webUrl: null, logo: null, languages: ['en'] };
}

export function authorityOf(records: Records): Authority {
  return records.get(AUTHORITY, 'this') ?? defaultAuthority(townOf(records).name);
}
