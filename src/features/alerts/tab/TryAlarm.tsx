import { stopCircleOutline, volumeHighOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { Hint } from '../../../ui/Card';
import { useAlarm } from '../use-alarm';
import { Section } from './Section';

export function TryAlarm(): ReactNode {
  const alarm = useAlarm();
  const isSilent = useLive(alarm.state) === 'silent';

  return (
    <Section title={t('Know the alarm')}>
      <Hint>
        {t('Its tone and vibration are used for nothing else. It is loud, so warn those near you.')}
      </Hint>
      <Button
        variant="secondary"
        icon={isSilent ? volumeHighOutline : stopCircleOutline}
        onClick={() => (isSilent ? alarm.sound(1) : alarm.silence())}
      >
        {isSilent ? t('Try the alarm') : t('Stop the alarm')}
      </Button>
    </Section>
  );
}
