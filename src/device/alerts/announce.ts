/** Passes pending news to whatever can announce it: a visible page, or else the system. */
import { notificationOf, notificationTag } from '../../domain/alerts/notification';
import type { Device } from '../device';
import type { PagePlatform } from '../platform';
import type { Judgement, Pending, Told } from './alert-state';
import { pendingWarning } from './pending-warning';

export interface Announcer {
  deliver(judgement: Judgement): Told['pending'];
  /** Whether it falls to this tab to sound the news with that key. */
  sounds(key: string): boolean;
}

export function newsKey(alertId: string, { raisedAt }: Pending): string {
  return `${alertId} ${raisedAt}`;
}

export function openAnnouncer({ notifications }: Device, platform: PagePlatform): Announcer {
  const { isVisible, now, reportFault } = platform;
  const sounded = new Set<string>();
  let listedIds: string[] = [];
  let pendingIds: string[] = [];
  let visibleSince = now();
  isVisible.subscribe(() => (visibleSince = now()));

  function show(id: string, news: Pending): Pending {
    // Someone who opens the app from a notification has heard it already.
    if (!news.isNotified || news.raisedAt >= visibleSince) sounded.add(newsKey(id, news));
    return { ...news, isShown: true };
  }

  function notify(id: string, news: Pending, { warnings }: Judgement): Pending {
    const warning = warnings.find(({ alert }) => alert.id === id);
    if (!warning || news.isNotified || notifications.state.get() !== 'on') return news;

    const languages = navigator.languages ?? [];
    const notification = notificationOf(pendingWarning(warning, news), news.loudness, languages);
    notifications.show(notification).catch(reportFault);
    return { ...news, isNotified: true };
  }

  function clearEnded({ warnings, pending }: Judgement): void {
    const ids = warnings.map(({ alert }) => alert.id);
    const ended = listedIds.filter((id) => !ids.includes(id));
    const withdrawn = pendingIds.filter((id) => !pending[id]);
    for (const id of new Set([...ended, ...withdrawn])) {
      notifications.clear(notificationTag(id)).catch(reportFault);
    }
    listedIds = ids;
    pendingIds = Object.keys(pending);
  }

  return {
    sounds: (key) => sounded.has(key),
    deliver(judgement) {
      clearEnded(judgement);
      const announce = isVisible.get() ? show : notify;
      return Object.fromEntries(
        Object.entries(judgement.pending).map(([id, news]) => [
          id,
          news.isShown ? news : announce(id, news, judgement),
        ]),
      );
    },
  };
}
