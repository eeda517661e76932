import { useEffect, useState, type ReactNode } from 'react';
import { CASE_ROLES, ROLE_LABELS } from '../../../domain/accounts/roles';
import type { Case } from '../../../domain/cases/case';
import { NOBODY, openJobsOf } from '../../../domain/cases/triage';
import { assignCase } from '../../../domain/cases/work-actions';
import { t } from '../../../domain/language/translate';
import { Hint } from '../../../ui/Card';
import { staffName } from '../workplace/names';
import { useLimits } from '../workplace/use-limits';
import { useSendChange } from '../workplace/use-send-change';
import { useWorkplace } from '../workplace/workplace';
import { ChangeSheet } from './ChangeSheet';
import { Choices } from '../../../ui/Choices';

export function AssignSheet({ kase }: { kase: Case }): ReactNode {
  const workplace = useWorkplace();
  const { profile, colleagues, cases, refreshColleagues } = workplace;
  const send = useSendChange(kase);
  const [chosen, setChosen] = useState(kase.assigneeId);
  useEffect(refreshColleagues, [refreshColleagues]);

  const { coverage } = useLimits();
  const team = colleagues
    .filter(({ id, organisationId }) => id !== profile.id && organisationId === kase.organisationId)
    .filter(({ role, limits }) => CASE_ROLES.includes(role) && coverage(limits)(kase))
    .sort((a, b) => Number(b.role === 'field_worker') - Number(a.role === 'field_worker'));
  const people = [...team, profile].map(({ id, role }) => ({
    value: id,
    label: staffName(workplace, id),
    detail: t('{role} · {count, plural, =0 {no open jobs} one {# open job} other {# open jobs}}', {
      role: t(ROLE_LABELS[role]),
      count: openJobsOf(cases, id).length,
    }),
  }));
  const nobody = kase.assigneeId === null ? [] : [{ value: NOBODY, label: t('Nobody') }];

  const assigneeId = chosen === NOBODY ? null : chosen;
  const submit = (): Promise<void> => send(assignCase, { caseId: kase.id, assigneeId });

  return (
    <ChangeSheet
      title={t('Assign')}
      submitLabel={chosen === NOBODY ? t('Unassign') : t('Assign')}
      values={chosen}
      onSubmit={assigneeId === kase.assigneeId ? null : submit}
    >
      <Choices
        label={t('Assignee')}
        options={[...people, ...nobody]}
        value={chosen}
        onChange={setChosen}
      />
      {team.length === 0 && (
        <Hint>{t('Colleagues appear here once an admin has added them, under People.')}</Hint>
      )}
    </ChangeSheet>
  );
}
