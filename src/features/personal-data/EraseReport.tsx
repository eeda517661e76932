import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { DeleteSheet } from './DeleteSheet';

export function EraseReport({ reportId }: { reportId: string }): ReactNode {
  const { api } = useDevice();
  const [step, setStep] = useState<'idle' | 'asking' | 'erasing'>('idle');
  const erase = (): Promise<void> =>
    api.send('DELETE', `/api/reports/${reportId}/content`).then(() => setStep('erasing'));

  if (step === 'erasing') return <p role="status">{t('It is being erased.')}</p>;
  return (
    <>
      <Button variant="quiet" onClick={() => setStep('asking')}>
        {t('Erase its content')}
      </Button>
      {step === 'asking' && (
        <DeleteSheet
          title={t('Erase this report’s content?')}
          onDelete={erase}
          onClose={() => setStep('idle')}
        >
          <p>
            {t(
              'Its text, answers, photos and caller’s details go for everyone, staff included, and cannot be brought back. The case stays. To keep them from the public alone, edit the public view instead.',
            )}
          </p>
        </DeleteSheet>
      )}
    </>
  );
}
