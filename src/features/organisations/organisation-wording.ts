import { message, t } from '../../domain/language/translate';
import { wordApplicationNotice } from '../../domain/organisations/application-notices';
import type { OrganisationKind } from '../../domain/town/town';
import type { Wording } from '../sync/wording';

export const KIND_LABELS: Record<OrganisationKind, string> = {
  department: message('Department'),
  contractor: message('Contractor'),
  charity: message('Charity'),
  municipality: message('Neighbouring municipality'),
};

const TITLES = new Map([
  ['community.save', message('A community')],
  ['community.dissolve', message('Dissolving a community')],
  ['category.set-owner', message('A category’s owner')],
]);

export const ORGANISATION_WORDING: Wording = {
  notice: wordApplicationNotice,
  action({ kind, payload }) {
    const title = TITLES.get(kind);
    return title ? { title: t(title), detail: (payload as { name?: string }).name ?? '' } : null;
  },
};
