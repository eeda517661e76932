import { closeOutline } from 'ionicons/icons';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { t } from '../domain/language/translate';
import { IconButton } from './Button';
import styles from './Sheet.module.css';
import { useBack } from './use-back';

interface SheetProps {
  title: string;
  onClose: () => void;
  footer?: ReactNode;
  /** For a photo or the camera. */
  isLarge?: boolean;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. It rises from the bottom on a phone. */
export function Sheet({ title, onClose, footer, isLarge, children }: SheetProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  // Closing it while it is still in the page hands the focus back to whatever opened it.
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => element?.close();
  }, []);

  useBack(() => {
    const isOnTop = !dialog.current?.querySelector('dialog[open]');
    if (isOnTop) onClose();
    return isOnTop;
  });

  return (
    <dialog
      ref={dialog}
      className={styles.sheet}
      data-large={isLarge}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file input's `cancel` and that of a sheet within this one come here too.
        if (event.target === event.currentTarget) onClose();
      }}
    >
      <div className={styles.header}>
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={closeOutline} label={t('Close')} onClick={onClose} />
      </div>
      <div className={styles.content}>{children}</div>
      {footer && <div className={styles.footer}>{footer}</div>}
    </dialog>
  );
}
