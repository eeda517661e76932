import { useDeferredValue, useMemo } from 'react';
import { useDevice } from '../../../device/use-device';
import type { Case } from '../../../domain/cases/case';
import { createCaseSearch } from '../../../domain/cases/search';
import { standingName } from '../../../domain/cases/standing';
import {
  filterCases,
  sortCases,
  type CaseFilter,
  type CaseOrder,
} from '../../../domain/cases/triage';
import { referenceFirst } from '../../../domain/imports/earlier-reference';
import { useChoice } from '../../town/use-choice';
import { categoryName, categoryOf, staffName } from '../workplace/names';
import { useWorkplace } from '../workplace/workplace';

export interface CaseQuery extends CaseFilter {
  text: string;
  order: CaseOrder;
}

const OPEN_CASES: CaseQuery = {
  status: 'open',
  categoryId: '',
  assigneeId: '',
  zoneName: '',
  organisationId: '',
  priority: '',
  text: '',
  order: 'newest',
};

interface Querying {
  query: CaseQuery;
  change: (part: Partial<CaseQuery>) => void;
  /** `null` where no filter is set. */
  clear: (() => void) | null;
  found: readonly Case[];
}

/** A list's filters, search and order, which survive a reload, and the cases that they find. */
export function useCaseQuery(list: string, cases: readonly Case[]): Querying {
  const workplace = useWorkplace();
  const [query, choose] = useChoice('tab', `staff.${workplace.profile.id}.${list}`, OPEN_CASES);
  const change: Querying['change'] = (part) => choose({ ...query, ...part });
  const settled = useDeferredValue(query);
  const { serverTime } = useDevice();

  const search = useMemo(() => {
    const sorted = sortCases(cases, query.order);
    const byWords = createCaseSearch(sorted, (kase) => [
      categoryName(workplace, kase),
      standingName(categoryOf(workplace, kase)?.workflow, kase.status, kase.events),
      kase.address,
      kase.asset?.name,
      kase.zoneName,
      kase.assigneeId && staffName(workplace, kase.assigneeId),
      ...kase.evidence.map(({ description }) => description),
      ...kase.evidence.flatMap(({ replies = [] }) => replies.flatMap(({ values }) => values)),
      ...kase.events.map(({ note }) => note),
    ]);
    return referenceFirst(sorted, byWords);
  }, [cases, query.order, workplace]);
  const found = useMemo(
    () => filterCases(search(settled.text), settled, serverTime().latest),
    [search, settled, serverTime],
  );

  const cleared = { ...OPEN_CASES, order: query.order };
  const isFiltered = JSON.stringify(query) !== JSON.stringify(cleared);
  return { query, change, found, clear: isFiltered ? () => change(cleared) : null };
}
