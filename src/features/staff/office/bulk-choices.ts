import { CASE_ROLES, type Limits } from '../../../domain/accounts/roles';
import type { Case } from '../../../domain/cases/case';
import { STATUS_LABELS, STATUSES } from '../../../domain/cases/status';
import { NOBODY } from '../../../domain/cases/triage';
import { t } from '../../../domain/language/translate';
import type { Choice } from '../../../ui/FilterChips';
import { staffName } from '../workplace/names';
import type { Workplace } from '../workplace/workplace';
import type { BulkChange } from './bulk-change';

type Coverage = (limits: Limits | undefined) => (kase: Case) => boolean;

/** What the cases can be changed to, or `null` where the change has no list. */
export function bulkChoices(
  workplace: Workplace,
  cases: readonly Case[],
  type: BulkChange['type'],
  coverage: Coverage,
): Choice<string>[] | null {
  switch (type) {
    case 'assign':
      return assignees(workplace, cases, coverage);
    case 'status':
      return STATUSES.map((value) => ({ value, label: t(STATUS_LABELS[value]) }));
    case 'category':
      return workplace.categories.filter((each) => !each.isRetired && !each.message).map(byName);
    case 'transfer':
      return workplace.organisations.map(byName);
    default:
      return null;
  }
}

function byName({ id, name }: { id: string; name: string }): Choice<string> {
  return { value: id, label: name };
}

/** Someone who may take only some of the cases is marked so, and one who may take none is left out. */
function assignees(
  workplace: Workplace,
  cases: readonly Case[],
  coverage: Coverage,
): Choice<string>[] {
  const { profile, colleagues } = workplace;
  const team = colleagues
    .filter(({ id, role }) => id !== profile.id && CASE_ROLES.includes(role))
    .flatMap(({ id, organisationId, limits }) => {
      const own = cases.filter((kase) => kase.organisationId === organisationId);
      const count = own.filter(coverage(limits)).length;
      if (count === 0) return [];

      const name = staffName(workplace, id);
      const some = t('{name} (only {count} of the {all})', { name, count, all: cases.length });
      return { value: id, label: count < cases.length ? some : name };
    });
  return [
    ...team,
    { value: profile.id, label: staffName(workplace, profile.id) },
    { value: NOBODY, label: t('Nobody') },
  ];
}
