import { schoolOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { AlertEvent } from '../../../domain/alerts/alert';
import { message, t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import { Badge } from '../../../ui/StatusBadge';
import { EVENT_LOOKS } from '../looks';
import type { Standing } from './incidents';
import styles from './Marks.module.css';

const STANDING_LABELS: Record<Standing, string> = {
  live: message('Live'),
  scheduled: message('Scheduled'),
  'all-clear': message('All clear'),
  cancelled: message('Cancelled'),
  expired: message('Expired'),
};

export function EventTile({ event }: { event: AlertEvent }): ReactNode {
  const { colour, icon } = EVENT_LOOKS[event];
  return (
    <span className={styles.tile} style={{ background: colour }}>
      <Icon icon={icon} />
    </span>
  );
}

export function StandingBadge({ standing }: { standing: Standing }): ReactNode {
  const label = t(STANDING_LABELS[standing]);
  if (standing === 'live') return <span className={styles.live}>{label}</span>;
  return <Badge tone={standing === 'scheduled' ? 'accent' : 'neutral'}>{label}</Badge>;
}

export function ExerciseBadge(): ReactNode {
  return <span className={styles.exercise}>{t('Exercise')}</span>;
}

export function ExerciseBanner(): ReactNode {
  return (
    <p className={styles.banner}>
      <Icon icon={schoolOutline} />
      <span>
        <strong>{t('Exercise')}</strong> {t('It does not alarm the public.')}
      </span>
    </p>
  );
}
