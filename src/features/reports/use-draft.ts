import type { Draft } from '../../domain/reports/draft';
import { useKept, type Kept } from '../sync/use-kept';

export function useDraft(): Kept<Draft> {
  return useKept<Draft>('report-draft');
}
