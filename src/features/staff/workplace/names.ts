import { SYSTEM } from '../../../domain/accounts/roles';
import type { Case, Priority } from '../../../domain/cases/case';
import { IMPORTED_AUTHOR } from '../../../domain/imports/old-report';
import { message, t } from '../../../domain/language/translate';
import type { Category } from '../../../domain/town/category';
import type { Workplace } from './workplace';

export function categoryOf({ categories }: Workplace, kase: Case): Category | undefined {
  return categories.find(({ id }) => id === kase.categoryId);
}

export function categoryName(workplace: Workplace, kase: Case): string {
  return categoryOf(workplace, kase)?.name ?? t('Case');
}

export function placeName({ address, zoneName }: Case): string {
  return address || zoneName || t('No address');
}

export function caseName(workplace: Workplace, kase: Case): string {
  return t('{category}, {place}', {
    category: categoryName(workplace, kase),
    place: placeName(kase),
  });
}

export function staffName({ profile, colleagues }: Workplace, id: string): string {
  if (id === IMPORTED_AUTHOR) return t('Earlier system');
  if (id === SYSTEM.id) return t('Automatic');
  if (id === profile.id) return profile.name || t('You');
  const colleague = colleagues.find((each) => each.id === id);
  if (!colleague) return t('Other town staff');
  return colleague.name || t('Unnamed colleague');
}

export function organisationName({ organisations }: Workplace, id: string | null): string {
  if (id === null) return t('No organisation yet');
  return organisations.find((each) => each.id === id)?.name ?? t('An organisation');
}

export const PRIORITY_LABELS: Record<Priority, string> = {
  high: message('High priority'),
  normal: message('Normal priority'),
  low: message('Low priority'),
};

export function reportCountText(count: number): string {
  return t('{count, plural, one {# report} other {# reports}}', { count });
}
