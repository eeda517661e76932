import { lazy, useEffect, useState, type ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import { t } from '../../../domain/language/translate';
import { STEPS, withCategory, type Draft } from '../../../domain/reports/draft';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { useDraft } from '../use-draft';
import { CategoryStep } from './CategoryStep';

const loadSteps = () => import('./DraftSteps');
const DraftSteps = lazy(async () => ({ default: (await loadSteps()).DraftSteps }));
const SentScreen = lazy(async () => ({ default: (await loadSteps()).SentScreen }));

/** Each step has an address, so that the back button and a reload both do what is expected. */
export function ReportFlow(): ReactNode {
  const [location, navigate] = useLocation();
  const { isLoading, value: draft, keep } = useDraft();
  const [isUnsaved, setUnsaved] = useState(false);
  const [, , page, actionId] = location.split('/');
  const step = STEPS.find((each) => each === page);

  // Fetched while the person chooses. A failure shows when the steps are needed.
  useEffect(() => void loadSteps().catch(() => {}), []);

  function save(next: Draft | undefined): void {
    keep(next).then(
      () => setUnsaved(false),
      () => setUnsaved(true),
    );
  }

  if (page === 'sent' && actionId) return <SentScreen actionId={actionId} />;
  if (isLoading) return <ListSkeleton />;
  if (!page) {
    return (
      <CategoryStep
        draft={draft}
        onDiscard={() => save(undefined)}
        onChoose={(categoryId) => {
          save(withCategory(draft, categoryId));
          navigate('/report/location');
        }}
      />
    );
  }
  if (!step || !draft) return <Redirect to="/report" replace />;

  const warning = isUnsaved
    ? t('This draft could not be stored, and would not survive a reload.')
    : null;
  return <DraftSteps step={step} draft={draft} save={save} warning={warning} />;
}
