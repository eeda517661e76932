import type { ReactNode } from 'react';
import { SIGN_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import { SIGN_ICONS } from '../looks';
import { listOf, mustChoose, type Bearing, type Instruction } from '../wording';
import styles from './AlertCard.module.css';

interface InstructionsProps {
  id?: string;
  instructions: readonly Instruction[];
  bearing?: Bearing;
}

export function Instructions({ id, instructions, bearing }: InstructionsProps): ReactNode {
  const isByArea = mustChoose(instructions, bearing);
  return (
    <div id={id} className={styles.instructions} tabIndex={-1}>
      {isByArea && (
        <p>
          {bearing?.isLocated
            ? t('Each area has its own instruction.')
            : t('We cannot tell where you are. Follow the instruction for your area.')}
        </p>
      )}
      {instructions.map((each, index) => (
        <div key={each.id} className={styles.instruction}>
          {(isByArea || index > 0) && <p>{t('{area}:', { area: listOf(each.areaNames) })}</p>}
          <h2 lang={each.language} dir="auto">
            {each.instruction}
          </h2>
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
