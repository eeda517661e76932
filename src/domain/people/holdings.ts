import { message } from '../language/translate';
import { ownRecord, type Holding } from '../personal-data/holding';
import { banPerson } from './ban-actions';
import { BANS, DEACTIVATIONS, NOMINATIONS, ROLE_CHANGES } from './standing';

export const PEOPLE_HOLDINGS: readonly Holding[] = [
  { ...ownRecord(BANS, message('Ban')), quotedBy: [banPerson] },
  ownRecord(DEACTIVATIONS, message('Paused role')),
  ownRecord(NOMINATIONS),
  ownRecord(ROLE_CHANGES),
];
