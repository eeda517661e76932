import { useSearchParams } from 'wouter';
import { message, t } from '../../../domain/language/translate';
import { stageOf, type Stage } from '../../../domain/reports/own-reports';
import type { Choice } from '../../../ui/FilterChips';
import { useCategories } from '../../town/use-town';
import type { OwnReport } from './use-my-reports';

interface Control {
  options: Choice<string>[];
  value: string;
  onChange: (value: string) => void;
}

interface ReportFilter {
  shown: OwnReport[];
  stage: Control;
  category: Control;
  clear: () => void;
}

const STAGES: Choice<Stage>[] = [
  { value: 'unsent', label: message('Not sent') },
  { value: 'open', label: message('Open') },
  { value: 'done', label: message('Done') },
  { value: 'rejected', label: message('Rejected') },
];

/** Kept in the address, so that going back finds it again. Offers only what the reports have. */
export function useReportFilter(reports: readonly OwnReport[]): ReportFilter {
  const [query, setQuery] = useSearchParams();
  const categories = useCategories();
  const chosen = { stage: query.get('stage') ?? '', category: query.get('category') ?? '' };

  function control(name: keyof typeof chosen, all: string, options: Choice<string>[]): Control {
    const offered = options.filter(
      ({ value }) => value === chosen[name] || reports.some((own) => factsOf(own)[name] === value),
    );
    return {
      options: [{ value: '', label: all }, ...offered],
      value: chosen[name],
      onChange: (value) => setQuery({ ...chosen, [name]: value }, { replace: true }),
    };
  }

  return {
    shown: reports.filter((own) => {
      const { stage, category } = factsOf(own);
      return ['', stage].includes(chosen.stage) && ['', category].includes(chosen.category);
    }),
    stage: control(
      'stage',
      t('All'),
      STAGES.map(({ value, label }) => ({ value, label: t(label) })),
    ),
    category: control(
      'category',
      t('Any category'),
      categories.map(({ id, name }) => ({ value: id, label: name })),
    ),
    clear: () => setQuery({}, { replace: true }),
  };
}

function factsOf({ report, isUnsent }: OwnReport): { stage: Stage; category: string } {
  return { stage: isUnsent ? 'unsent' : stageOf(report.status), category: report.categoryId };
}
