import { MEMBERS } from '../../../src/domain/accounts/roles';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { derivedId } from '../../../src/domain/actions/derived-id';
import {
  inboxPublication,
  NOTICES,
  type Notice,
  type Publication,
} from '../../../src/domain/feeds/feed-doc';
import { BAN_KINDS } from '../../../src/domain/people/ban-actions';
import { PEOPLE_HOLDINGS } from '../../../src/domain/people/holdings';
import { nameLimits } from '../../../src/domain/people/limit-words';
import { ROLE_KINDS } from '../../../src/domain/people/role-actions';
import {
  ADMIN_NOMINATED,
  NOMINATIONS,
  ROLE_CHANGED,
  ROLE_CHANGES,
  type Nomination,
  type RoleChange,
} from '../../../src/domain/people/standing';
import { CATEGORIES, inOrder } from '../../../src/domain/town/category';
import { ORGANISATIONS } from '../../../src/domain/town/town';
import { ZONES } from '../../../src/domain/zones/zone';
import type { Publisher, ServerModule } from '../module';
import { addStandingRoutes } from './standing-routes';

const KEPT_MS = 30 * DAY_MS;

const roleChangePublisher: Publisher<RoleChange> = {
  type: ROLE_CHANGES,
  publish({ id, role, organisationId, limits, at }, { records }) {
    const organisationName = organisationId && records.get(ORGANISATIONS, organisationId)?.name;
    const names =
      limits && nameLimits(limits, inOrder(records.list(CATEGORIES)), records.list(ZONES));
    const details = { role, organisationName, limits: names };
    // The gateway checks who reads an urgent document, and so ends the streams of the former role.
    return [{ ...tell(id, id, { at, subject: ROLE_CHANGED, details }), isUrgent: true }];
  },
};

const nominationPublisher: Publisher<Nomination> = {
  type: NOMINATIONS,
  publish: ({ id, byId, at }, { records }) =>
    records
      .list(MEMBERS)
      .filter((member) => member.role === 'admin' && member.id !== byId)
      .map((admin) => tell(admin.id, id, { at, subject: ADMIN_NOMINATED, details: {} })),
};

function tell(accountId: string, aboutId: string, notice: Omit<Notice, 'id'>): Publication {
  const id = derivedId('notice', aboutId, JSON.stringify(notice));
  return {
    ...inboxPublication(accountId, NOTICES, { id, ...notice }),
    expiresAt: notice.at + KEPT_MS,
  };
}

export const peopleModule: ServerModule = {
  kinds: [...ROLE_KINDS, ...BAN_KINDS],
  publishers: [roleChangePublisher, nominationPublisher],
  holdings: PEOPLE_HOLDINGS,
  addRoutes: addStandingRoutes,
};
