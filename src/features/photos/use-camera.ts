import { useEffect, useState, type RefObject } from 'react';

export type CameraState = 'starting' | 'ready' | 'denied' | 'absent';

const BACK_CAMERA: MediaStreamConstraints = {
  video: { facingMode: 'environment', width: { ideal: 1920 }, height: { ideal: 1440 } },
};

/** Plays the camera in a video element, and lets go of it afterwards. */
export function useCamera(video: RefObject<HTMLVideoElement | null>): CameraState {
  const [state, setState] = useState<CameraState>('starting');

  useEffect(() => {
    let isWanted = true;
    // Being async, this also rejects on a page without HTTPS, which has no `mediaDevices`.
    const opening = (async () => navigator.mediaDevices.getUserMedia(BACK_CAMERA))();

    opening
      .then(async (stream) => {
        if (!isWanted || !video.current) return;
        video.current.srcObject = stream;
        await video.current.play();
        setState('ready');
      })
      .catch((error: Error) => {
        if (isWanted) setState(error.name === 'NotAllowedError' ? 'denied' : 'absent');
      });

    return () => {
      isWanted = false;
      opening.then((stream) => stream.getTracks().forEach((track) => track.stop())).catch(() => {});
    };
  }, [video]);

  return state;
}

export function frameOf(video: HTMLVideoElement): Promise<Blob> {
  const canvas = new OffscreenCanvas(video.videoWidth, video.videoHeight);
  canvas.getContext('2d')?.drawImage(video, 0, 0);
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.92 });
}
