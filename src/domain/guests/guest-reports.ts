import { DAY_MS } from '../actions/clock';
import type { Evidence } from '../cases/case';
import { put, type Records, type Write } from '../records/records';
import { Refused } from '../refusals/refusal';
import type { CategoryForm } from '../town/category-forms';
import { GUESTS, isAnonymous } from './anonymous';

export const GUEST_REPORTS_A_DAY = 30;

/** Refuses what an anonymous account may not report, and notes the rest for a later link. */
export function admitGuestReport(
  records: Records,
  category: string,
  form: CategoryForm,
  { id, authorId, arrivedAt }: Evidence,
): Write[] {
  if (!isAnonymous(authorId)) return [];
  if (!form.allowsAnonymous) throw new Refused('category_needs_account', { category });

  const guest = records.get(GUESTS, authorId) ?? { id: authorId, reports: [] };
  const today = guest.reports.filter((each) => each.arrivedAt > arrivedAt - DAY_MS);
  if (today.length >= GUEST_REPORTS_A_DAY) {
    throw new Refused('guest_reports_used', { limit: GUEST_REPORTS_A_DAY });
  }
  return [put(GUESTS, { ...guest, reports: [...guest.reports, { id, arrivedAt }] })];
}
