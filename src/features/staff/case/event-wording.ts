import type { CaseEvent } from '../../../domain/cases/case';
import { t } from '../../../domain/language/translate';
import { publicStepTitle } from '../../../ui/Timeline';
import { formatDateTime } from '../../../ui/wording';
import { caseName, organisationName, PRIORITY_LABELS, staffName } from '../workplace/names';
import type { Workplace } from '../workplace/workplace';

export function eventTitle(workplace: Workplace, event: CaseEvent): string {
  if (event.step) return event.step.name;
  if (event.step === null) return t('Work goes on');

  const otherCase = workplace.casesById.get(event.caseId ?? '');
  const other = otherCase ? caseName(workplace, otherCase) : t('another case');

  switch (event.type) {
    case 'status':
      return event.statusName ?? publicStepTitle(event.status ?? null);
    case 'update':
      return t('Public update');
    case 'note':
      return t('Private note');
    case 'assigned':
      return event.assigneeId
        ? t('Assigned to {name}', { name: staffName(workplace, event.assigneeId) })
        : t('Unassigned');
    case 'disputed':
      return event.status ? t('Reopened as not fixed') : t('Disputed as not fixed');
    case 'overtaken':
      if (event.wantedName) return t('Not applied: {status}', { status: event.wantedName });
      return !event.wanted || event.wanted === 'ASSIGNED'
        ? t('Not applied: an assignment')
        : t('Not applied: {status}', { status: publicStepTitle(event.wanted) });
    case 'transferred':
      return t('Transferred to {organisation}', {
        organisation: organisationName(workplace, event.organisationId ?? null),
      });
    case 'merged':
      return t('Merged with {other}', { other });
    case 'unmerged':
      return t('Separated from {other}', { other });
    case 'acknowledged':
      return t('Acknowledged as urgent');
    case 'planned':
      return describePlan(event);
    case 'corrected':
      return describeCorrection(workplace, event);
    case 'moderated':
      return t('Changed what the public sees');
    case 'looks-fixed':
      return t('Said to be fixed');
  }
}

function describePlan({ plan: { priority, dueAt } = {} }: CaseEvent): string {
  const due = dueAt ? t('Due {time}', { time: formatDateTime(dueAt) }) : t('No due date');
  return [priority && t(PRIORITY_LABELS[priority]), dueAt !== undefined && due]
    .filter(Boolean)
    .join(' · ');
}

function describeCorrection({ categories }: Workplace, { former = {} }: CaseEvent): string {
  const category = categories.find(({ id }) => id === former.categoryId)?.name;
  return [
    category && t('Category changed from {category}', { category }),
    former.position && t('Pin moved'),
    former.address !== undefined &&
      (former.address
        ? t('Address changed from {address}', { address: former.address })
        : t('Address added')),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Staff never learn who a reporter is. */
export function eventAuthor(workplace: Workplace, { type, authorId }: CaseEvent): string {
  return type === 'disputed' || type === 'looks-fixed'
    ? t('A reporter')
    : staffName(workplace, authorId);
}
