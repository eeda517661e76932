import { useLayoutEffect, useRef, useState } from 'react';
import { t } from '../../../domain/language/translate';
import type { Draft } from '../../../domain/reports/draft';
import { useDraft } from '../use-draft';

interface DraftEditing {
  isLoading: boolean;
  draft: Draft | undefined;
  save: (draft: Draft | undefined) => void;
  /** Changes the draft as it then is: a photo may be ready only after its step has been left. */
  change: (changes: Partial<Draft>) => void;
  warning: string | null;
}

export function useDraftEditing(): DraftEditing {
  const { isLoading, value: draft, keep } = useDraft();
  const [isUnsaved, setUnsaved] = useState(false);
  const latest = useRef({ draft, keep });

  useLayoutEffect(() => {
    latest.current = { draft, keep };
    return () => void (latest.current.draft = undefined);
  }, [draft, keep]);

  function save(next: Draft | undefined): void {
    latest.current.draft = next;
    keep(next).then(
      () => setUnsaved(false),
      () => setUnsaved(true),
    );
  }

  return {
    isLoading,
    draft,
    save,
    change(changes) {
      const isSameAccount = latest.current.keep === keep;
      if (isSameAccount && latest.current.draft) save({ ...latest.current.draft, ...changes });
    },
    warning: isUnsaved
      ? t('This draft could not be stored, and would not survive a reload.')
      : null,
  };
}
