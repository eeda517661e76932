import type { ReactNode } from 'react';
import { SIGN_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import { SIGN_ICONS } from '../looks';
import { listOf, type Instruction } from '../wording';
import styles from './AlertCard.module.css';

interface InstructionsProps {
  id?: string;
  instructions: readonly Instruction[];
  /** The person has to find their own area among them. */
  isByArea: boolean;
}

export function Instructions({ id, instructions, isByArea }: InstructionsProps): ReactNode {
  return (
    <div id={id} className={styles.instructions} data-by-area={isByArea}>
      {isByArea && <p>{t('Follow the instruction for your area.')}</p>}
      {instructions.map((each, index) => (
        <div key={each.id} className={styles.instruction}>
          {(isByArea || index > 0) && <p>{t('In {area}:', { area: listOf(each.areaNames) })}</p>}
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
