import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { ErrorNote } from '../../ui/ErrorNote';
import { Form, TextField } from '../../ui/Fields';
import { Sheet } from '../../ui/Sheet';
import { useFormAttempt } from '../../ui/use-form-attempt';

interface DeleteSheetProps {
  title: string;
  onDelete: () => Promise<void>;
  onClose: () => void;
  children: ReactNode;
}

/** It cannot be undone, so a slip of the thumb is not enough. */
export function DeleteSheet({ title, onDelete, onClose, children }: DeleteSheetProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [isTried, setTried] = useState(false);
  const { run, isBusy, error } = useFormAttempt(typed);
  const word = t('delete');
  const isMeant = typed.trim().toLocaleLowerCase() === word;

  return (
    <Sheet title={title} onClose={onClose}>
      <Form onSubmit={() => (isMeant ? void run(onDelete) : setTried(true))}>
        {children}
        <TextField
          label={t('Type “{word}” to confirm', { word })}
          problem={isTried && !isMeant ? t('That is not the word “{word}”.', { word }) : undefined}
          autoComplete="off"
          autoCapitalize="none"
          required
          value={typed}
          onChange={setTyped}
        />
        <ErrorNote error={error} />
        <Button type="submit" isBusy={isBusy}>
          {t('Delete for good')}
        </Button>
        <Button variant="quiet" onClick={onClose}>
          {t('Cancel')}
        </Button>
      </Form>
    </Sheet>
  );
}
