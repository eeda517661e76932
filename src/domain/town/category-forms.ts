/** A phone without a signal goes on using the form that it has, so earlier forms are kept. */
import { DAY_MS } from '../actions/clock';
import { put, recordType, type Records, type Write } from '../records/records';
import { CATEGORIES, type Category } from './category';

export const FORM_KEPT_DAYS = 90;

/** The part of a category by which a report is accepted or refused. */
export type CategoryForm = Pick<
  Category,
  | 'evidence'
  | 'visibility'
  | 'questions'
  | 'isStaffOnly'
  | 'allowsAnonymous'
  | 'isRetired'
  | 'message'
>;

const EARLIER_FORMS = recordType<{ id: string; form: CategoryForm; replacedAt: number }>(
  'category-form',
);

/** Without a version, or with one that was replaced long ago, it is the present form. */
export function formAt(
  records: Records,
  category: Category,
  version: number | undefined,
  now: number,
): CategoryForm {
  const isEarlier = version !== undefined && version < (category.version ?? 1);
  const earlier = isEarlier ? records.get(EARLIER_FORMS, `${category.id}:${version}`) : undefined;
  return earlier && isKept(earlier, now) ? earlier.form : category;
}

/** Every form under which a report may still arrive. */
export function formsInUse(records: Records, now: number): CategoryForm[] {
  const earlier = records.list(EARLIER_FORMS).filter((each) => isKept(each, now));
  return [...records.list(CATEGORIES), ...earlier.map(({ form }) => form)];
}

function isKept({ replacedAt }: { replacedAt: number }, now: number): boolean {
  return now < replacedAt + FORM_KEPT_DAYS * DAY_MS;
}

/** The version of the saved category, and what keeps the form that it replaces. */
export function nextVersion(
  before: Category | undefined,
  after: Category,
  replacedAt: number,
): { version: number; writes: Write[] } {
  const version = before?.version ?? 1;
  if (!before || JSON.stringify(formOf(before)) === JSON.stringify(formOf(after))) {
    return { version, writes: [] };
  }
  const kept = { id: `${before.id}:${version}`, form: formOf(before), replacedAt };
  return { version: version + 1, writes: [put(EARLIER_FORMS, kept)] };
}

function formOf(category: Category): CategoryForm {
  const { evidence, visibility, questions, isStaffOnly, allowsAnonymous, isRetired, message } =
    category;
  return { evidence, visibility, questions, isStaffOnly, allowsAnonymous, isRetired, message };
}
