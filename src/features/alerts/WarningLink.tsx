import type { CSSProperties, ReactNode } from 'react';
import { Link } from 'wouter';
import { useDevice } from '../../device/use-device';
import { EVENT_LABELS, PHASE_LABELS } from '../../domain/alerts/vocabulary';
import type { Warning } from '../../domain/alerts/warning';
import { t } from '../../domain/language/translate';
import { Icon } from '../../ui/Icon';
import { EVENT_LOOKS, SIGN_ICONS } from './looks';
import { useLanguages } from './use-languages';
import styles from './WarningLink.module.css';
import { describeWhere, formatWhen, instructionsOf, listOf, mustChoose } from './wording';

/** An alert in a few lines, which lead to its page. */
export function WarningLink({
  warning,
  isBrief,
}: {
  warning: Warning;
  isBrief?: boolean;
}): ReactNode {
  const { alert, parts, where, timing } = warning;
  const now = useDevice().serverTime().latest;
  const instructions = instructionsOf(parts, useLanguages()[0]);
  const [first] = instructions;
  if (!first) return null;

  const { colour, icon } = EVENT_LOOKS[alert.event];
  const isAllClear = alert.phase === 'over';
  const isTheirs = (where === 'here' && timing !== 'upcoming') || isAllClear;
  const [title, subtitle] =
    isTheirs && !mustChoose(instructions, warning)
      ? [first.instruction, first.headline]
      : [first.headline, instructions.length === 1 && where !== 'elsewhere' && first.instruction];
  const when = {
    current: t(PHASE_LABELS[alert.phase]),
    upcoming: t('Starts: {time}', { time: formatWhen(alert.startsAt, now) }),
    'may-have-ended': t('May have ended'),
  }[timing];

  return (
    <Link href={`/alerts/${alert.id}`} className={styles.link} data-brief={isBrief}>
      <span className={styles.picture} style={{ '--alert-colour': colour } as CSSProperties}>
        <Icon icon={isAllClear ? SIGN_ICONS['all-clear'] : icon} />
      </span>
      <span className={styles.body}>
        {alert.isExercise && <strong className={styles.exercise}>{t('EXERCISE')}</strong>}
        <strong className={styles.title} lang={first.language} dir="auto">
          {title}
        </strong>
        {subtitle && (
          <span lang={first.language} dir="auto">
            {subtitle}
          </span>
        )}
        {!(isBrief && timing === 'current') && (
          <span className={styles.detail}>
            {t(EVENT_LABELS[alert.event])} · {when} ·{' '}
            <bdi>{listOf(parts.map(({ areaName }) => areaName))}</bdi>
          </span>
        )}
        <span className={styles.detail}>{describeWhere(warning).join(' ')}</span>
      </span>
    </Link>
  );
}
