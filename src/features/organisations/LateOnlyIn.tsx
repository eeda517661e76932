import { lazy, Suspense, type ReactNode } from 'react';
import { useFeed } from '../../device/use-device';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { OWNERSHIPS } from '../../domain/organisations/ownership';
import { ErrorBoundary } from '../../ui/ErrorBoundary';

const OnlyIn = lazy(async () => ({ default: (await import('./OnlyIn')).OnlyIn }));

/** Says where a category can be reported. Its code is fetched only for one that has an owner. */
export function LateOnlyIn({ categoryId }: { categoryId: string }): ReactNode {
  if (!useFeed(TOWN_FEED, OWNERSHIPS).items.some(({ id }) => id === categoryId)) return null;
  return (
    <ErrorBoundary fallback={null}>
      <Suspense>
        <OnlyIn categoryId={categoryId} />
      </Suspense>
    </ErrorBoundary>
  );
}
