import { megaphoneOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { useAttempt } from '../../ui/use-attempt';
import styles from './Demo.module.css';

export function DemoAlarm({ onRaised }: { onRaised: () => void }): ReactNode {
  const { api } = useDevice();
  const { run, isBusy, error } = useAttempt();
  const raise = () => run(() => api.send('POST', '/api/demo/alarm').then(onRaised));

  return (
    <div className={styles.alarm}>
      <Button
        variant="secondary"
        icon={megaphoneOutline}
        isBusy={isBusy}
        onClick={() => void raise()}
      >
        {t('Raise a fire alarm at the market')}
      </Button>
      <Hint>
        {t('It is loud if you stand there. Or stand elsewhere, and then move the pin in.')}
      </Hint>
      <ErrorNote error={error} />
    </div>
  );
}
