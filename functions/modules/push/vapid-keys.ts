import { generateVAPIDKeys, type VapidKeys } from 'web-push';
import { updateDoc } from '../../store/update';
import type { Services } from '../services';
import { pushDatabase } from './subscriptions';

/** Made at the first start. Where two processes start at once, both get those of the first writer. */
export async function vapidKeys(services: Pick<Services, 'store'>): Promise<VapidKeys> {
  const stored = await updateDoc<VapidKeys & { v: 1 }>(
    await pushDatabase(services),
    'vapid-keys',
    (existing) => (existing ? undefined : { v: 1, ...generateVAPIDKeys() }),
    { flush: true },
  );
  if (!stored) throw new Error('The VAPID keys could not be stored.');
  return { publicKey: stored.publicKey, privateKey: stored.privateKey };
}
