import type { Limits } from '../../../domain/accounts/roles';
import type { Case } from '../../../domain/cases/case';
import { nameLimits, wordLimits } from '../../../domain/people/limit-words';
import { seemsCovered } from '../../../domain/people/limit-preview';
import { useCategories, useZones } from '../../town/use-town';

type Chosen = Omit<Limits, 'id'>;

interface LimitTools {
  /** Empty without limits. */
  word(limits: Limits | undefined): string;
  /** As far as this device can tell. The server has the last word. */
  coverage(limits: Chosen | undefined): (kase: Case) => boolean;
}

export function useLimits(): LimitTools {
  const categories = useCategories();
  const zones = useZones();
  return {
    word: (limits) => (limits ? wordLimits(nameLimits(limits, categories, zones)) : ''),
    coverage: (limits) => (limits ? seemsCovered(zones, limits) : () => true),
  };
}
