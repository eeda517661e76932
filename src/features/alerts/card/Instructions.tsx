import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Alert } from '../../../domain/alerts/alert';
import { describeOtherDanger } from '../../../domain/alerts/other-danger';
import { EVENT_LABELS, SIGN_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import { EVENT_LOOKS, SIGN_ICONS } from '../looks';
import {
  areaNamesOf,
  describeAudience,
  isChanged,
  listAreas,
  mustChoose,
  type Bearing,
  type Instruction,
} from '../wording';
import card from './AlertCard.module.css';
import { AreaNumber } from './AreaNumber';
import styles from './Instructions.module.css';

interface InstructionsProps {
  id?: string;
  alert: Alert;
  instructions: readonly Instruction[];
  bearing?: Bearing;
}

export function Instructions({ id, alert, instructions, bearing }: InstructionsProps): ReactNode {
  const isByArea = mustChoose(instructions, bearing);
  const isAllClear = alert.phase === 'over';
  const names = areaNamesOf(instructions);
  const otherDanger = bearing?.otherDanger;

  return (
    <div id={id} className={styles.instructions} data-by-area={isByArea} tabIndex={-1}>
      {otherDanger && (
        <Link href={`/alerts/${otherDanger.alertId}`} className={styles.otherDanger}>
          {describeOtherDanger(otherDanger)}
        </Link>
      )}
      {isByArea && (
        <p className={card.line}>
          <Icon icon={EVENT_LOOKS[alert.event].icon} />
          <strong>{t('{event}: find your area', { event: t(EVENT_LABELS[alert.event]) })}</strong>
        </p>
      )}
      {instructions.map((each, index) => (
        <div key={each.id} className={styles.instruction} data-leading={!isByArea && index === 0}>
          {isAllClear && <p>{t('Only for {areas}:', { areas: listAreas(each.areaNames) })}</p>}
          {!isAllClear && (isByArea || index > 0) && (
            <p>
              {each.areaNames.map((name) => (
                <AreaNumber key={name} name={name} names={names} />
              ))}
              {t('{area}:', { area: listAreas(each.areaNames) })}
            </p>
          )}
          <h2 lang={each.language} dir="auto">
            {each.instruction}
          </h2>
          <Marks
            marks={[describeAudience(each, instructions), isChanged(each, alert) && t('Changed')]}
          />
          <p className={styles.sign}>
            <span>
              <Icon icon={SIGN_ICONS[each.sign]} />
            </span>
            {t(SIGN_LABELS[each.sign])}
          </p>
        </div>
      ))}
    </div>
  );
}

function Marks({ marks }: { marks: readonly (string | false | null)[] }): ReactNode {
  if (!marks.some(Boolean)) return null;
  return (
    <p className={styles.marks}>
      {marks.map((mark) => mark && <strong key={mark}>{mark}</strong>)}
    </p>
  );
}
