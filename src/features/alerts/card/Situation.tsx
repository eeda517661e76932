import { location, time } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import type { Alert } from '../../../domain/alerts/alert';
import { EVENT_LABELS, PHASE_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import { EVENT_LOOKS } from '../looks';
import {
  areaNamesOf,
  describeWhere,
  formatWhen,
  hasIdleHeadline,
  mustChoose,
  type Bearing,
  type Instruction,
} from '../wording';
import styles from './AlertCard.module.css';
import { AreaNumber } from './AreaNumber';
import { distinct } from './spoken';

interface SituationProps {
  id?: string;
  alert: Alert;
  instructions: readonly Instruction[];
  bearing?: Bearing;
}

/** What has happened and where: all that the map shows, in words. */
export function Situation({ id, alert, instructions, bearing }: SituationProps): ReactNode {
  const now = useDevice().serverTime().latest;
  const timing = {
    current: null,
    upcoming: t('This starts later: {time}.', { time: formatWhen(alert.startsAt, now) }),
    'may-have-ended': t('This alert may have ended. Connect to find out.'),
  }[bearing?.timing ?? 'current'];
  const headlined = instructions.filter((each) => !hasIdleHeadline(each, alert));
  const names = areaNamesOf(instructions);

  return (
    <div id={id} className={styles.situation}>
      {timing && (
        <Line icon={time}>
          <strong>{timing}</strong>
        </Line>
      )}
      <Line icon={EVENT_LOOKS[alert.event].icon}>
        <strong>
          {t(EVENT_LABELS[alert.event])} · {t(PHASE_LABELS[alert.phase])}
        </strong>
        {distinct(headlined, 'headline').map(({ text, language }) => (
          <p key={text} lang={language} dir="auto">
            {text}
          </p>
        ))}
      </Line>
      <Line icon={location}>
        {names.map((name) => (
          <p key={name}>
            <AreaNumber name={name} names={names} />
            <strong dir="auto">{name}</strong>
          </p>
        ))}
        {bearing && <p>{describeWhere(bearing).join(' ')}</p>}
        {mustChoose(instructions, bearing) && <p>{t('Each area has its own instruction.')}</p>}
      </Line>
    </div>
  );
}

function Line({ icon, children }: { icon: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.line}>
      <Icon icon={icon} />
      <div>{children}</div>
    </div>
  );
}
