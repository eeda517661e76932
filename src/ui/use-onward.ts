import { useLocation, useSearch } from 'wouter';

/**
 * Navigates at the end of work that takes time, unless the person has gone somewhere else since
 * this render. Otherwise a slow disk or network would pull them off the screen that they are on.
 */
export function useOnward(): (path: string, options?: { replace?: boolean }) => void {
  const [, navigate] = useLocation();
  useSearch();
  const startedAt = address();
  return (path, options) => void (address() === startedAt && navigate(path, options));
}

function address(): string {
  return location.pathname + location.search;
}
