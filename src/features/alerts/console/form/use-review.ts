import { useState } from 'react';
import { flushSync } from 'react-dom';
import { useDevice } from '../../../../device/use-device';
import type { Alert } from '../../../../domain/alerts/alert';
import type { Draft, DraftPart } from '../../../../domain/alerts/draft';
import { problemsOf, type Problem } from '../../../../domain/alerts/draft-problems';
import { t } from '../../../../domain/language/translate';
import { languageName } from '../../settings/language-names';
import { CHANGED_NOTE_ID } from './ChangedNote';
import { focusSlot } from './Slot';
import type { Composing } from './use-composing';

export interface Review {
  /** The instruction that the form and the preview show. */
  part: DraftPart | undefined;
  showPart: (id: string) => void;
  /** None before the first try at sending. */
  problems: Problem[];
  summary: string | null;
  /** Someone else has sent a version that this draft's author has not read. */
  isOvertaken: boolean;
  isOpen: boolean;
  begin: () => void;
  close: () => void;
  send: () => Promise<void>;
}

/** The way from the form to the confirmation, and back to whichever field is wrong. */
export function useReview({ draft, edit, send }: Composing, current?: Alert): Review {
  const device = useDevice();
  const [partId, showPart] = useState<string>();
  const [triedId, setTriedId] = useState<string>();
  const [reviewed, setReviewed] = useState<string>();
  const isOvertaken = current !== undefined && draft.seenVersion !== current.version;
  const problems = triedId === draft.actionId ? problemsOf(draft, device.serverTime()) : [];

  /** Where it is not, the focus goes to the reason. */
  function isReady(): boolean {
    const [first] = problemsOf(draft, device.serverTime());
    if (!first && !isOvertaken) return true;

    flushSync(() => {
      setTriedId(draft.actionId);
      setReviewed(undefined);
      if (first?.partId) showPart(first.partId);
    });
    if (isOvertaken) document.getElementById(CHANGED_NOTE_ID)?.focus();
    else if (first) focusSlot(first);
    return false;
  }

  // A confirmation holds for what was reviewed: it closes if another tab or operator changes that.
  const fingerprint = (): string => JSON.stringify([draft, current?.version]);

  return {
    part: draft.parts.find(({ id }) => id === partId) ?? draft.parts[0],
    showPart,
    problems,
    summary: problems[0] ? summarise(problems[0], draft) : null,
    isOvertaken,
    isOpen: reviewed !== undefined && reviewed === fingerprint(),
    begin() {
      if (!isReady()) return;
      // Stored even if unedited, so that all tabs send it under one id.
      edit((same) => same);
      setReviewed(fingerprint());
    },
    close: () => setReviewed(undefined),
    send: async () => (isReady() ? send() : undefined),
  };
}

function summarise({ partId, language, message }: Problem, { parts, languages }: Draft): string {
  const number = parts.findIndex(({ id }) => id === partId) + 1;
  const place = [
    number > 0 && parts.length > 1 && t('Instruction {number}', { number }),
    language && languages.length > 1 && languageName(language),
  ].filter(Boolean);
  return place.length > 0 ? t('{place}: {message}', { place: place.join(', '), message }) : message;
}
