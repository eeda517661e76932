import { useSearchParams } from 'wouter';

const NAMES = ['person', 'type', 'subject', 'about', 'period', 'from', 'to'] as const;
type Name = (typeof NAMES)[number];

export interface Filters {
  values: Partial<Record<Name, string>>;
  /** As the server takes it. */
  query: string;
  /** `undefined` takes a filter away. */
  change(changes: Filters['values']): void;
  clear(): void;
}

/** They are in the address, so that they are still there on the way back from an entry's link. */
export function useFilters(): Filters {
  const [params, setParams] = useSearchParams();
  const given = [...params].filter(([name]) => NAMES.some((each) => each === name));
  const values = Object.fromEntries(given);

  function change(changes: Filters['values']): void {
    const next = Object.entries({ ...values, ...changes });
    setParams(
      next.filter(([, value]) => value !== undefined),
      { replace: true },
    );
  }

  return {
    values,
    query: new URLSearchParams(given.filter(([, value]) => value !== '')).toString(),
    change,
    clear: () => setParams([], { replace: true }),
  };
}
