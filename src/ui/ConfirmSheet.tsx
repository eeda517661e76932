import type { ReactNode } from 'react';
import { t } from '../domain/language/translate';
import { Button } from './Button';
import { ErrorNote } from './ErrorNote';
import { Sheet } from './Sheet';
import { useAttempt } from './use-attempt';

interface ConfirmSheetProps {
  title: string;
  /** The label of the button that goes ahead. */
  confirm: string;
  /** The sheet closes once this has succeeded. */
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

export function ConfirmSheet(props: ConfirmSheetProps): ReactNode {
  const { title, confirm, onConfirm, onClose, children } = props;
  const { run, isBusy, error } = useAttempt();
  return (
    <Sheet
      title={title}
      onClose={onClose}
      footer={
        <>
          <Button isBusy={isBusy} onClick={() => void run(() => onConfirm().then(onClose))}>
            {confirm}
          </Button>
          <Button variant="quiet" onClick={onClose}>
            {t('Cancel')}
          </Button>
        </>
      }
    >
      {children}
      <ErrorNote error={error} />
    </Sheet>
  );
}
