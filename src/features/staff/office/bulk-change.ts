/** One change for several cases. Each case gets an action of its own, so each succeeds or fails alone. */
import type { Case } from '../../../domain/cases/case';
import { correctCase, planCase, reroutesUnasked } from '../../../domain/cases/correction-actions';
import { transferCase } from '../../../domain/cases/office-actions';
import type { Status } from '../../../domain/cases/status';
import { NOBODY } from '../../../domain/cases/triage';
import { assignCase, changeStatus, commentOnCase } from '../../../domain/cases/work-actions';
import { filledIn } from '../../../domain/office/reply-templates';
import type { Plan } from '../changes/PlanFields';
import { categoryName, placeName } from '../workplace/names';
import type { SendChange } from '../workplace/use-send-change';
import type { Workplace } from '../workplace/workplace';

export const MOST_AT_ONCE = 200;

export interface BulkChange {
  type: 'assign' | 'status' | 'plan' | 'category' | 'transfer' | 'update' | 'note';
  /** The assignee, the status, the category or the organisation. */
  choice: string;
  plan: Plan;
  note: string;
}

export function isComplete({ type, choice, plan, note }: BulkChange): boolean {
  if (type === 'plan') return Object.keys(plan).length > 0;
  return type === 'update' || type === 'note' ? note.trim() !== '' : choice !== '';
}

export function sendBulkChange(
  workplace: Workplace,
  kase: Case,
  send: SendChange,
  change: BulkChange,
): Promise<void> {
  const { type, choice, plan } = change;
  const { id: caseId, status: seen } = kase;
  const note = filledIn(change.note, {
    category: categoryName(workplace, kase),
    address: placeName(kase),
  });

  switch (type) {
    case 'assign':
      return send(assignCase, { caseId, assigneeId: choice === NOBODY ? null : choice });
    case 'status':
      return send(changeStatus, { caseId, status: choice as Status, note, seen });
    case 'plan':
      return send(planCase, { caseId, ...plan });
    case 'category':
      return send(correctCase, { caseId, categoryId: choice, reroutes: reroutesUnasked(kase) });
    case 'transfer':
      return send(transferCase, { caseId, organisationId: choice });
    default:
      return send(commentOnCase, { caseId, isPublic: type === 'update', note });
  }
}
