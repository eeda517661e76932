/** What the town tells the world as CAP. All of it comes from an incident's public view. */
import { ALERTS, type Alert } from '../../../../src/domain/alerts/alert';
import { authorityOf } from '../../../../src/domain/alerts/authority';
import {
  ALERT_MESSAGES,
  INCIDENTS,
  messageId,
  publicView,
} from '../../../../src/domain/alerts/incident';
import { ORIGINS } from '../../../../src/domain/alerts/incoming/incoming';
import type { FeedDoc } from '../../../../src/domain/feeds/feed-doc';
import { LIVE_FEED } from '../../../../src/domain/feeds/feed-names';
import { recordKey } from '../../../../src/domain/records/records';
import type { Bulletin } from '../../../formats/cap/write-alert';
import type { Services, Settings } from '../../services';

export function capUrlOf({ publicUrl }: Settings, { id, version }: Alert): string {
  return `${publicUrl}/cap/alerts/${messageId(id, version)}.xml`;
}

/** `null` for a version that changed nothing for the public, or was for staff alone. */
export function readBulletin(
  { read, settings }: Services,
  incidentId: string,
  version: number,
): Promise<Bulletin | null> {
  const id = messageId(incidentId, version);
  return read((records) => {
    const versions = records.get(INCIDENTS, incidentId)?.publicVersions ?? [];
    const message = records.get(ALERT_MESSAGES, id);
    if (!message || !versions.some((each) => each.version === version)) return null;

    return {
      alert: publicView(message.alert),
      sender: `alerts@${new URL(settings.publicUrl).hostname}`,
      authorityName: authorityOf(records).name,
      earlier: versions.filter((each) => each.version < version),
      origin: records.get(ORIGINS, id)?.citation ?? null,
    };
  });
}

/** The latest public version of each recent incident, the newest first. */
export async function readLiveAlerts({ store }: Services): Promise<Alert[]> {
  const live = await store.open(LIVE_FEED);
  const docs = await live.range<FeedDoc<Alert>>({ prefix: recordKey(ALERTS, '') });
  return docs.map(({ data }) => data).sort((a, b) => b.sentAt - a.sentAt);
}
