import { alertCircleOutline, informationCircleOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { t } from '../domain/language/translate';
import { Button } from './Button';
import styles from './ErrorNote.module.css';
import { Icon } from './Icon';

interface ErrorNoteProps {
  /** A `Refused`, a sentence, or anything else that was thrown. Nothing shows without one. */
  error: unknown;
  onRetry?: () => void;
  /** Further ways on. */
  children?: ReactNode;
}

export function ErrorNote({ error, onRetry, children }: ErrorNoteProps): ReactNode {
  if (!error) return null;
  return (
    <div className={styles.warning} role="alert">
      <Icon icon={alertCircleOutline} />
      <div className={styles.body}>
        <p>{describeError(error)}</p>
        {onRetry && (
          <Button variant="secondary" onClick={onRetry}>
            {t('Try again')}
          </Button>
        )}
        {children}
      </div>
    </div>
  );
}

/** Something worth knowing that is nobody's mistake. */
export function Note({ icon, children }: { icon?: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.information}>
      <Icon icon={icon ?? informationCircleOutline} />
      <div className={styles.body}>{children}</div>
    </div>
  );
}

/** Knows a refusal by its name, so that the catalogue stays out of the first chunk. */
export function describeError(error: unknown): string {
  if (typeof error === 'string') return error;
  if (error instanceof Error && error.name === 'Refused') return error.message;
  return t('Something went wrong. Try again.');
}
