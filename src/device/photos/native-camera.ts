import { Camera } from '@capacitor/camera';
import { Refused } from '../../domain/refusals/refusal';

/** Resolves with `null` when the person backs out. */
export async function takeWithSystemCamera(): Promise<Blob | null> {
  try {
    const { webPath } = await Camera.takePhoto({ quality: 90, correctOrientation: true });
    return webPath ? await (await fetch(webPath)).blob() : null;
  } catch (error) {
    if (/cancel/i.test((error as Error).message)) return null;
    throw new Refused('camera_unavailable');
  }
}
