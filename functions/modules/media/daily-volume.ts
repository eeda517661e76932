import { DAY_MS } from '../../../src/domain/actions/clock';
import { Refused } from '../../../src/domain/refusals/refusal';
import { spend } from '../allowances';
import type { Services } from '../services';

/** Bytes a day for one person: over a thousand photos from the app. */
export const DAILY_VOLUME = { name: 'upload-bytes', limit: 500_000_000, windowMs: DAY_MS };

export async function countUpload(
  services: Services,
  authorId: string,
  byteCount: number,
): Promise<void> {
  if ((await spend(services, DAILY_VOLUME, authorId, byteCount)) > 0) {
    throw new Refused('upload_volume_used', { megabytes: DAILY_VOLUME.limit / 1e6 });
  }
}
