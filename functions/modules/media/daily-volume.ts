import { DAY_MS } from '../../../src/domain/actions/clock';
import { isAnonymous } from '../../../src/domain/guests/anonymous';
import { Refused } from '../../../src/domain/refusals/refusal';
import { spend } from '../allowances';
import type { Services } from '../services';

/** Bytes a day for one person: over a thousand photos from the app. */
export const DAILY_VOLUME = { name: 'upload-bytes', limit: 500_000_000, windowMs: DAY_MS };
/** Enough for all the photos of the reports that a guest may send. */
const GUEST_VOLUME = { ...DAILY_VOLUME, limit: 60_000_000 };

export async function countUpload(
  services: Services,
  authorId: string,
  byteCount: number,
): Promise<void> {
  const volume = isAnonymous(authorId) ? GUEST_VOLUME : DAILY_VOLUME;
  if ((await spend(services, volume, authorId, byteCount)) > 0) {
    throw new Refused('upload_volume_used', { megabytes: volume.limit / 1e6 });
  }
}
