import { useState } from 'react';
import { useDevice } from '../../../device/use-device';
import type { Status } from '../../../domain/cases/status';
import type { CitedPhoto } from '../../../domain/photos/photo';
import { useKept } from '../../sync/use-kept';
import type { DraftedForm } from './open-form';

export interface Draft {
  v: 1;
  status: Status | null;
  /** One of the category's own steps within that status. */
  stepId?: string;
  note: string;
  photos: CitedPhoto[];
  /** The id of the refused or overtaken action that this replaces. */
  mends: string | null;
}

interface Drafting {
  /** `null` until the kept one has been read. */
  value: Draft | null;
  change: (part: Partial<Draft>) => void;
  /** For once it is sent. It also drops the action that it mends. */
  forget: () => Promise<void>;
  /** Why the last change could not be stored. */
  error: unknown;
}

const BLANK: Draft = { v: 1, status: null, note: '', photos: [], mends: null };

/** Each form has its own, so that a private note can never turn up in a public update. */
export function draftName(caseId: string, form: DraftedForm): string {
  return `staff-draft:${caseId}:${form}`;
}

export function useDraft(caseId: string, form: DraftedForm): Drafting {
  const { outbox } = useDevice();
  const { value = BLANK, isLoading, keep } = useKept<Draft>(draftName(caseId, form));
  const [error, setError] = useState<unknown>(null);

  return {
    value: isLoading ? null : value,
    change: (part) => void keep({ ...value, ...part }).then(() => setError(null), setError),
    async forget() {
      await keep(undefined);
      if (value.mends) await outbox.discard(value.mends);
    },
    error,
  };
}
