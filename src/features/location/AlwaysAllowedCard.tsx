import { useEffect, useState, type ReactNode } from 'react';
import { askAlways, isAlwaysAllowed, openSystemSettings } from '../../device/native/always-allowed';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { useAttempt } from '../../ui/use-attempt';

/** In a native app: says what location does with the app closed, and only then asks for it. */
export default function AlwaysAllowedCard(): ReactNode {
  const permission = useLive(useDevice().location.permission);
  const [isAllowed, setAllowed] = useState<boolean | null>(null);
  const [hasAsked, setAsked] = useState(false);
  const attempt = useAttempt();

  useEffect(() => {
    const read = () => void isAlwaysAllowed().then(setAllowed, () => setAllowed(false));
    read();
    // The answer is often given in the system's settings.
    document.addEventListener('visibilitychange', read);
    return () => document.removeEventListener('visibilitychange', read);
  }, [permission]);

  async function ask(): Promise<void> {
    setAsked(true);
    await (hasAsked ? openSystemSettings() : askAlways());
    setAllowed(await isAlwaysAllowed());
  }

  if (permission !== 'granted' || isAllowed === null) return null;
  return (
    <Card
      title={
        isAllowed
          ? t('Location is allowed with the app closed')
          : t('Be warned with the app closed')
      }
    >
      <p>
        {t(
          'While an alert is in force, this app uses your location to warn you if you enter its area, even when the app is closed or not in use. Your position stays on this phone.',
        )}
      </p>
      <ErrorNote error={attempt.error} />
      {isAllowed ? (
        <Button variant="secondary" onClick={() => void attempt.run(openSystemSettings)}>
          {t('Change this in Settings')}
        </Button>
      ) : (
        <>
          <Hint>{t('Choose “Always”, or “Allow all the time”.')}</Hint>
          <Button isBusy={attempt.isBusy} onClick={() => void attempt.run(ask)}>
            {hasAsked ? t('Open Settings') : t('Allow with the app closed')}
          </Button>
        </>
      )}
    </Card>
  );
}
