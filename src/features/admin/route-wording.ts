import { t } from '../../domain/language/translate';
import type { Route } from '../../domain/town/town';
import type { Setup } from './use-setup';

export type Place = Omit<Route, 'organisationId'>;

export function isSamePlace(a: Place, b: Place): boolean {
  return a.zoneId === b.zoneId && a.categoryId === b.categoryId;
}

/** "Pothole in Old Town". */
export function describePlace({ zones, categories }: Setup, place: Place): string {
  const zone = nameIn(zones, place.zoneId);
  const category = nameIn(categories, place.categoryId);

  if (place.categoryId === null) {
    return place.zoneId === null
      ? t('Everything in any zone')
      : t('Everything in {zone}', { zone });
  }
  return place.zoneId === null
    ? t('{category} in any zone', { category })
    : t('{category} in {zone}', { category, zone });
}

export function nameIn(named: readonly { id: string; name: string }[], id: string | null): string {
  return named.find((each) => each.id === id)?.name ?? t('Unknown');
}
