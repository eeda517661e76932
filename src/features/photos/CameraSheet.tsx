import { cameraOutline, imagesOutline, videocamOffOutline } from 'ionicons/icons';
import { useRef, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import { ErrorNote } from '../../ui/ErrorNote';
import { Sheet } from '../../ui/Sheet';
import { useAttempt } from '../../ui/use-attempt';
import styles from './CameraSheet.module.css';
import { frameOf, useCamera } from './use-camera';

interface CameraSheetProps {
  onShot: (frame: Blob) => void;
  onGallery: () => void;
  onClose: () => void;
}

export function CameraSheet({ onShot, onGallery, onClose }: CameraSheetProps): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const camera = useCamera(video);
  const shutter = useAttempt();

  async function shoot(): Promise<void> {
    if (video.current) onShot(await frameOf(video.current));
    onClose();
  }

  if (camera === 'denied' || camera === 'absent') {
    return (
      <Sheet title={t('Camera')} onClose={onClose}>
        <EmptyState icon={videocamOffOutline} {...explain(camera)}>
          <Button
            icon={imagesOutline}
            onClick={() => {
              onGallery();
              onClose();
            }}
          >
            {t('Choose from the gallery')}
          </Button>
        </EmptyState>
      </Sheet>
    );
  }

  return (
    <Sheet
      title={t('Camera')}
      isLarge
      onClose={onClose}
      footer={
        <Button
          icon={cameraOutline}
          disabled={camera !== 'ready'}
          isBusy={shutter.isBusy}
          onClick={() => void shutter.run(shoot)}
        >
          {t('Take this photo')}
        </Button>
      }
    >
      <video
        ref={video}
        className={styles.viewfinder}
        aria-label={t('Viewfinder')}
        muted
        playsInline
      />
      <Hint>
        {camera === 'ready'
          ? t('Keep faces and number plates out of the picture if you can.')
          : t('Allow the camera when asked. It is used for this photo only.')}
      </Hint>
      <ErrorNote error={shutter.error} />
    </Sheet>
  );
}

function explain(camera: 'denied' | 'absent'): { title: string; text: string } {
  if (camera === 'denied') {
    return {
      title: t('The camera is blocked'),
      text: t(
        'To allow it, tap the icon beside the address in your browser and switch Camera on. Then try again.',
      ),
    };
  }
  return {
    title: t('No camera is available'),
    text: t('This device has no camera, or another app is using it.'),
  };
}
