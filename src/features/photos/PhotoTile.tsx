import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { Sheet } from '../../ui/Sheet';
import { Picture } from './CasePhoto';
import styles from './photos.module.css';
import type { PhotoSource } from './use-photo-url';

interface PhotoTileProps {
  source: PhotoSource;
  label: string;
  size?: 'thumb' | 'full';
}

/** A cropped photo that opens large. */
export function PhotoTile({ source, label, size = 'thumb' }: PhotoTileProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={styles.tile}
        aria-label={t('Enlarge: {label}', { label })}
        onClick={() => setOpen(true)}
      >
        <Picture source={source} size={size} alt={label} />
      </button>
      {isOpen && (
        <Sheet title={label} isLarge onClose={() => setOpen(false)}>
          <div className={styles.large}>
            <Picture source={source} size="full" alt={label} />
          </div>
        </Sheet>
      )}
    </>
  );
}
