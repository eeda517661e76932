import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import { randomId } from '../../../../device/storage/random-id';
import { useDevice, useFeed, useLive } from '../../../../device/use-device';
import type { Alert, AlertContent } from '../../../../domain/alerts/alert';
import { draftOf, emptyDraft, templateOf, type Draft } from '../../../../domain/alerts/draft';
import { contentOf } from '../../../../domain/alerts/draft-content';
import { RECEIPTS } from '../../../../domain/feeds/feed-doc';
import { INBOX_FEED } from '../../../../domain/feeds/feed-names';
import { t } from '../../../../domain/language/translate';
import { useKept } from '../../../sync/use-kept';
import { useAuthority } from '../../use-authority';

export interface ComposingOptions {
  /** The draft is kept under this name, and takes the place of `initial` once it is edited. */
  draftName: string;
  initial?: AlertContent;
  /** The times of `initial` are not taken over. */
  isTemplate?: boolean;
  /** The alert that this one updates. */
  current?: Alert;
  /** The version of it that `initial` was written against. */
  seenVersion?: number;
  /** Queues the action under `draft.actionId`, so that it is sent once, and resolves with its id. */
  onSend: (content: AlertContent, draft: Draft) => Promise<string>;
  /** Leaves the composer, also when another tab has sent the draft. By default, for the list. */
  onSent?: (actionId: string) => void;
}

export interface Editing {
  draft: Draft;
  edit: (change: (draft: Draft) => Draft) => void;
}

export interface Composing extends Editing {
  isLoading: boolean;
  isStored: boolean;
  storeError: string | null;
  discard: () => Promise<void>;
  send: () => Promise<void>;
}

export function useComposing(options: ComposingOptions): Composing {
  const device = useDevice();
  const [, navigate] = useLocation();
  const {
    draftName,
    onSend,
    onSent = () => navigate('/staff/alerts', { replace: true }),
  } = options;
  const { isLoading, value: stored, keep } = useKept<Draft>(draftName);
  const [freshId, setFreshId] = useState(randomId);
  const fresh = useFreshDraft(freshId, options);
  const draft = stored ?? fresh;
  const [isUnsaved, setUnsaved] = useState(false);

  // The map may report an edit from a handler that it took several renders ago.
  const latest = useRef(draft);
  useLayoutEffect(() => void (latest.current = draft), [draft]);

  function edit(change: (draft: Draft) => Draft): void {
    latest.current = change(latest.current);
    keep(latest.current).then(
      () => setUnsaved(false),
      () => setUnsaved(true),
    );
  }

  const hasLeft = useRef(false);
  function leave(actionId: string): void {
    if (hasLeft.current) return;
    hasLeft.current = true;
    onSent(actionId);
    // A draft that stays behind is known by its action's id, and forgotten at the next visit.
    keep(undefined).catch(() => undefined);
  }
  useWhenSent(stored?.actionId, leave);

  return {
    isLoading,
    isStored: stored !== undefined,
    storeError: isUnsaved ? t('This draft could not be saved. It is lost if you reload.') : null,
    draft,
    edit,
    discard() {
      setFreshId(randomId());
      return keep(undefined);
    },
    send: async () => leave(await onSend(contentOf(draft, device.serverTime()), draft)),
  };
}

function useFreshDraft(actionId: string, options: ComposingOptions): Draft {
  const { initial, isTemplate, seenVersion } = options;
  const device = useDevice();
  const { languages } = useAuthority();

  return useMemo(() => {
    if (!initial) return emptyDraft(actionId, languages);
    if (isTemplate) return templateOf(actionId, initial);
    return { ...draftOf(actionId, initial, device.serverTime().latest), seenVersion };
  }, [actionId, device, initial, isTemplate, languages, seenVersion]);
}

/** Another tab may send the draft, and a page may die between queueing it and forgetting it. */
function useWhenSent(storedId: string | undefined, onSent: (actionId: string) => void): void {
  const entries = useLive(useDevice().outbox.entries);
  const receipts = useFeed(INBOX_FEED, RECEIPTS).items;
  const [lastId, setLastId] = useState(storedId);
  if (storedId && storedId !== lastId) setLastId(storedId);

  const isSent =
    entries.some(({ action }) => action.id === lastId) ||
    receipts.some(({ actionId }) => actionId === lastId);
  const report = useEffectEvent(onSent);
  useEffect(() => {
    if (isSent && lastId) report(lastId);
  }, [isSent, lastId]);
}
