import type { Limits } from '../accounts/roles';
import { t } from '../language/translate';

const MOST_NAMED = 5;

type Named = readonly { id: string; name: string }[];

/** `null` stands for one that has been removed. */
export interface LimitNames {
  categories: (string | null)[];
  zones: (string | null)[];
}

export function nameLimits(limits: Limits, categories: Named, zones: Named): LimitNames {
  const among = (all: Named, ids: string[]): (string | null)[] => [
    ...all.filter(({ id }) => ids.includes(id)).map(({ name }) => name),
    ...ids.filter((id) => !all.some((each) => each.id === id)).map(() => null),
  ];
  return { categories: among(categories, limits.categoryIds), zones: among(zones, limits.zoneIds) };
}

/** Such as "Only Pothole, Street light in Old Town". */
export function wordLimits(names: LimitNames): string {
  const categories = listOf(names.categories, t('a removed category'));
  const zones = listOf(names.zones, t('a removed zone'));
  if (!zones) return t('Only {categories}', { categories });
  return categories
    ? t('Only {categories} in {zones}', { categories, zones })
    : t('Only in {zones}', { zones });
}

function listOf(names: (string | null)[], removed: string): string {
  const shown = names
    .slice(0, MOST_NAMED)
    .map((name) => name ?? removed)
    .join(', ');
  const count = names.length - MOST_NAMED;
  return count > 0 ? t('{names} and {count} more', { names: shown, count }) : shown;
}
