import { useMemo, type ReactNode } from 'react';
import type { AlertContent } from '../../../domain/alerts/alert';
import { t } from '../../../domain/language/translate';
import { ErrorNote } from '../../../ui/ErrorNote';
import { headlineOf, liveOnSameGround } from './incidents';
import { useIncidents } from './use-incidents';
import { useServerTime } from './use-server-time';
import { listOf } from './wording';

/** Before people are told that one danger is over: the others that they are still in. */
export function StillLiveNote({ id, content }: { id?: string; content: AlertContent }): ReactNode {
  const { items } = useIncidents();
  const now = useServerTime().latest;
  const others = useMemo(
    () =>
      liveOnSameGround(
        content,
        items.filter((each) => each.id !== id),
        now,
      ),
    [content, id, items, now],
  );
  if (others.length === 0) return null;

  const headlines = others.map(({ shown }) => t('“{headline}”', { headline: headlineOf(shown) }));
  return (
    <ErrorNote
      error={t(
        '{count, plural, one {{headlines} is} other {{headlines} are}} still live on some of the same ground. Do not tell people there that they are safe.',
        { count: others.length, headlines: listOf(headlines) },
      )}
    />
  );
}
