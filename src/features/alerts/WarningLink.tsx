import type { CSSProperties, ReactNode } from 'react';
import { Link } from 'wouter';
import { useDevice } from '../../device/use-device';
import { describeOtherDanger } from '../../domain/alerts/other-danger';
import { EVENT_LABELS, PHASE_LABELS } from '../../domain/alerts/vocabulary';
import type { Warning } from '../../domain/alerts/warning';
import { t } from '../../domain/language/translate';
import { Icon } from '../../ui/Icon';
import { EVENT_LOOKS, SIGN_ICONS } from './looks';
import { useLanguages } from './use-languages';
import styles from './WarningLink.module.css';
import {
  areaNamesOf,
  describeAudience,
  describeWhere,
  formatWhen,
  hasIdleHeadline,
  instructionsOf,
  listAreas,
  mustChoose,
  type Instruction,
} from './wording';

/** The rest are on the alert's page. */
const LISTED_INSTRUCTIONS = 3;

/** An alert in a few lines, which lead to its page. */
export function WarningLink({
  warning,
  isBrief,
}: {
  warning: Warning;
  isBrief?: boolean;
}): ReactNode {
  const { alert, parts, where, timing, otherDanger } = warning;
  const now = useDevice().serverTime().latest;
  const instructions = instructionsOf(parts, useLanguages()[0]);
  const [first] = instructions;
  if (!first) return null;

  const { colour, icon } = EVENT_LOOKS[alert.event];
  const isAllClear = alert.phase === 'over';
  const isTheirs = (where === 'here' && timing !== 'upcoming') || isAllClear;
  const isByArea = mustChoose(instructions, warning);
  const isLeading = isTheirs && !isByArea;
  const isTold = isLeading || (!isByArea && where !== 'elsewhere');
  const audience = isTold && describeAudience(first, instructions);
  const title = isLeading ? first.instruction : first.headline;
  const subtitle = isLeading
    ? !hasIdleHeadline(first, alert) && first.headline
    : isTold && first.instruction !== title && first.instruction;
  const areas = listAreas(areaNamesOf(instructions));
  const when = {
    current: t(PHASE_LABELS[alert.phase]),
    upcoming: t('Starts: {time}', { time: formatWhen(alert.startsAt, now) }),
    'may-have-ended': t('May have ended'),
  }[timing];

  return (
    <Link href={`/alerts/${alert.id}`} className={styles.link} data-brief={isBrief}>
      <span className={styles.picture} style={{ '--alert-colour': colour } as CSSProperties}>
        <Icon icon={isAllClear && !otherDanger ? SIGN_ICONS['all-clear'] : icon} />
      </span>
      <span className={styles.body}>
        {alert.isExercise && <strong className={styles.exercise}>{t('EXERCISE')}</strong>}
        {otherDanger && (
          <strong className={styles.title}>{describeOtherDanger(otherDanger)}</strong>
        )}
        {isAllClear && <span>{t('Only for {areas}:', { areas })}</span>}
        <strong className={otherDanger ? undefined : styles.title} lang={first.language} dir="auto">
          {title}
        </strong>
        {subtitle && (
          <span lang={first.language} dir="auto">
            {subtitle}
          </span>
        )}
        {audience && <strong className={styles.detail}>{audience}</strong>}
        {isByArea && where !== 'elsewhere' && <ByArea instructions={instructions} />}
        {!(isBrief && timing === 'current') && (
          <span className={styles.detail}>
            {t(EVENT_LABELS[alert.event])} · {when}
            {!isAllClear && (
              <>
                {' · '}
                <bdi>{areas}</bdi>
              </>
            )}
          </span>
        )}
        {!otherDanger && <span className={styles.detail}>{describeWhere(warning).join(' ')}</span>}
      </span>
    </Link>
  );
}

function ByArea({ instructions }: { instructions: readonly Instruction[] }): ReactNode {
  const count = instructions.length - LISTED_INSTRUCTIONS;
  return (
    <>
      {instructions.slice(0, LISTED_INSTRUCTIONS).map((each) => (
        <span key={each.id}>
          <strong>{t('{area}:', { area: listAreas(each.areaNames) })}</strong>{' '}
          <bdi lang={each.language}>{each.instruction}</bdi>{' '}
          <strong className={styles.detail}>{describeAudience(each, instructions)}</strong>
        </span>
      ))}
      {count > 0 && (
        <span>
          {t('{count, plural, one {# more instruction} other {# more instructions}}', { count })}
        </span>
      )}
    </>
  );
}
