import { downloadOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { saveBlob } from '../../device/browser/save-file';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { ErrorNote } from '../../ui/ErrorNote';
import { useAttempt } from '../../ui/use-attempt';

export function DownloadData({ path, label }: { path: string; label: string }): ReactNode {
  const { api } = useDevice();
  const { run, isBusy, error } = useAttempt();
  const [isSaved, setSaved] = useState(false);
  const save = async (): Promise<void> => saveBlob('personal-data.zip', await api.archive(path));

  return (
    <>
      <Button
        variant="secondary"
        icon={downloadOutline}
        isBusy={isBusy}
        onClick={() => void run(save).then(setSaved)}
      >
        {label}
      </Button>
      {isSaved && (
        <p role="status">{t('Unpack personal-data.zip, and open your-data.html in it.')}</p>
      )}
      <ErrorNote error={error} />
    </>
  );
}
