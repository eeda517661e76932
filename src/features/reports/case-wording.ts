import type { DeviceAction } from '../../domain/actions/action';
import { STATUS_LABELS, STATUSES } from '../../domain/cases/status';
import { JOB_ASSIGNED, REPORT_CHANGED } from '../../domain/cases/view-types';
import { message, t } from '../../domain/language/translate';
import { wordOfficeNotice } from '../../domain/office/notice-words';
import type { ReportPayload } from '../../domain/reports/draft-rules';
import type { Category } from '../../domain/town/category';
import { publicStepTitle } from '../../ui/Timeline';
import type { Wording } from '../sync/wording';

// By name, since importing the kinds would put their rules in the first chunk.
const TITLES = new Map([
  ['case.add-evidence', message('Addition to a case')],
  ['case.vote', message('Your rating of a fix')],
  ['case.say-fixed', message('“It is fixed”')],
  ['desk.choose-emails', message('Your choice of emails')],
  ['desk.save-view', message('A saved view')],
  ['desk.remove-view', message('Removing a saved view')],
  ['desk.shortlist', message('Your shortlist')],
  ['reply-template.save', message('A reply template')],
  ['reply-template.remove', message('Removing a reply template')],
  ['categories.order', message('The order of categories')],
  ['case.dispute', message('“Not fixed”')],
]);

const STAFF_TITLES = new Map([
  ['case.change-status', message('Change of status')],
  ['case.assign', message('Assignment')],
  ['case.comment', message('Note on a case')],
  ['case.clear-flag', message('Clearing a flag')],
  ['case.merge', message('Merge of cases')],
  ['case.unmerge', message('Undoing a merge')],
  ['case.plan', message('Priority or due date')],
  ['case.correct', message('Correction of a case')],
  ['case.moderate', message('Change to what the public sees')],
  ['case.acknowledge', message('Acknowledging an urgent case')],
  ['case.transfer', message('Transfer of a case')],
]);

export function isReportAction(action: DeviceAction): action is DeviceAction<ReportPayload> {
  return action.kind === 'report.create';
}

export function categoryName(categories: readonly Category[], id?: string | null): string {
  return categories.find((category) => category.id === id)?.name ?? t('Report');
}

export const CASE_WORDING: Wording = {
  notice(notice, categories) {
    const { subject, details } = notice;
    const category = categoryName(categories, String(details.categoryId));
    const detail = [category, details.address].filter(Boolean).join(' · ');
    if (subject === JOB_ASSIGNED) {
      return { title: t('A new job for you'), detail, href: `/staff/cases/${details.caseId}` };
    }
    if (subject !== REPORT_CHANGED) return wordOfficeNotice(notice, categories);
    const status = STATUSES.find((each) => each === details.status) ?? null;
    return {
      title: String(details.stepName ?? publicStepTitle(status)),
      detail,
      note: String(details.note ?? ''),
      href: `/me/reports/${details.reportId}`,
    };
  },

  action(action, categories) {
    if (isReportAction(action)) {
      const { categoryId, address, description, photos } = action.payload;
      const title = categoryName(categories, categoryId);
      return {
        title,
        detail: address,
        note: description,
        photos,
        href: `/me/reports/${action.id}`,
      };
    }

    const title = TITLES.get(action.kind) ?? STAFF_TITLES.get(action.kind);
    if (!title) return null;
    const payload = action.payload as Partial<ReportPayload> & { status?: string; note?: string };
    const status = STATUSES.find((each) => each === payload.status);
    return {
      title: t(title),
      detail: status ? t(STATUS_LABELS[status]) : '',
      note: payload.note ?? payload.description,
      photos: payload.photos,
      href: STAFF_TITLES.has(action.kind) ? '/staff/changes' : undefined,
    };
  },
};
