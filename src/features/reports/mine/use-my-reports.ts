import { useMemo } from 'react';
import type { FeedState, OutboxEntry } from '../../../device/device';
import { GUEST } from '../../../device/owner';
import { useDevice, useFeed, useLive } from '../../../device/use-device';
import type { Actor } from '../../../domain/accounts/roles';
import type { DeviceAction } from '../../../domain/actions/action';
import { entryId } from '../../../domain/actions/derived-id';
import { previewReports } from '../../../domain/cases/preview';
import { MY_REPORTS, type MyReport } from '../../../domain/cases/view-types';
import { INBOX_FEED } from '../../../domain/feeds/feed-names';
import type { ReportPayload } from '../../../domain/reports/draft-rules';
import { unsentView } from '../../../domain/reports/own-reports';
import { isUndecided } from '../../sync/outbox-state';
import { useCategories } from '../../town/use-town';
import { isReportAction } from '../case-wording';

export type ReportEntry = OutboxEntry & { action: DeviceAction<ReportPayload> };

export interface OwnReport {
  report: MyReport;
  /** Set while the report, or a photo of it, is still in the outbox. */
  entry?: ReportEntry;
  /** The town does not have it. */
  isUnsent: boolean;
}

/** Newest first, with those still on the device, and with waiting votes and disputes applied. */
export function useMyReports(): FeedState<OwnReport> {
  const author = useAuthor();
  const entries = useLive(useDevice().outbox.entries);
  const feed = useFeed(INBOX_FEED, MY_REPORTS);
  const categories = useCategories();

  return useMemo(() => {
    const actions = entries
      .filter((entry) => isUndecided(entry) && !isReportEntry(entry))
      .map(({ action }) => action);
    const received =
      author && actions.length > 0
        ? previewReports(feed.items, { author, actions, categories })
        : feed.items;

    const byId = new Map<string, OwnReport>(
      received.map((report) => [report.id, { report, isUnsent: false }]),
    );
    for (const entry of entries.filter(isReportEntry)) {
      const id = reportIdOf(author, entry.action.id);
      const known = byId.get(id)?.report;
      byId.set(id, { report: known ?? unsentView(id, entry.action), entry, isUnsent: !known });
    }

    const items = [...byId.values()].sort((a, b) => b.report.createdAt - a.report.createdAt);
    return { items, status: author ? feed.status : 'ready' };
  }, [author, entries, feed, categories]);
}

/** By its own id, or by that of the action that made it, which holds across signing in. */
export function useMyReport(id: string): { own?: OwnReport; status: FeedState<unknown>['status'] } {
  const author = useAuthor();
  const { items, status } = useMyReports();
  const ids = [id, reportIdOf(author, id)];
  return { own: items.find(({ report }) => ids.includes(report.id)), status };
}

/** `null` for a guest whom the server does not know. */
function useAuthor(): Actor | null {
  const { profile, anonymousId: id } = useLive(useDevice().accounts.session);
  return useMemo(() => profile ?? (id ? { ...GUEST, id } : null), [profile, id]);
}

function isReportEntry(entry: OutboxEntry): entry is ReportEntry {
  return isReportAction(entry.action);
}

function reportIdOf(author: Actor | null, actionId: string): string {
  return author ? entryId(author.id, actionId) : actionId;
}
