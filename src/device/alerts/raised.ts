import { byLoudness, type Raise } from '../../domain/alerts/warn';
import type { Judgement, Told } from './alert-state';
import { newsKey, type Announcer } from './announce';
import { pendingWarning } from './pending-warning';

export interface Raised extends Raise {
  /** Changes whenever there is news to sound again. */
  key: string;
  /** False where a notification or another tab has sounded it. */
  isSounding: boolean;
}

/** Alarms, the nearest and worst first. Then notices, the newest first. */
export function raisedOf({ warnings, pending }: Judgement, { sounds }: Announcer): Raised[] {
  const raised = warnings.flatMap((warning): Raised | [] => {
    const news = pending[warning.alert.id];
    if (!news) return [];
    const key = newsKey(warning.alert.id, news);
    const loudness = news.isBanner && warning.where !== 'here' ? 'notice' : news.loudness;
    return { warning: pendingWarning(warning, news), loudness, key, isSounding: sounds(key) };
  });

  const recency = ({ warning, loudness }: Raised): number =>
    loudness === 'notice' ? (pending[warning.alert.id]?.raisedAt ?? 0) : 0;
  return raised.sort((a, b) => byLoudness(a, b) || recency(b) - recency(a));
}

/** Marks as banners the alarms of someone who is not known to be in their area. */
export function doubtsAsBanners({ warnings, pending }: Judgement): Told['pending'] {
  const marked = { ...pending };
  for (const { alert, where } of warnings) {
    const news = pending[alert.id];
    if (news?.loudness === 'alarm' && where !== 'here') {
      marked[alert.id] = { ...news, isBanner: true };
    }
  }
  return marked;
}
