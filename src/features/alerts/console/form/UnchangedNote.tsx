import type { ReactNode } from 'react';
import { unchangedLanguages, withStillHolding } from '../../../../domain/alerts/draft-translations';
import { t } from '../../../../domain/language/translate';
import { Hint } from '../../../../ui/Card';
import { Badge } from '../../../../ui/StatusBadge';
import { languageName } from '../../settings/language-names';
import type { PartEditing } from './AreaFields';
import styles from './form.module.css';

/** Over a translation that has not been changed with its instruction. */
export function UnchangedNote(props: PartEditing & { language: string }): ReactNode {
  const { draft, part, editPart, language } = props;
  if (!unchangedLanguages(part, draft.languages).includes(language)) return null;
  const holds = part.stillHolding.includes(language);

  return (
    <div className={styles.stack}>
      <div>
        <Badge tone="warning">{holds ? t('Sent unchanged') : t('Left out')}</Badge>
        <Hint>
          {t(
            'The instruction has changed in another language. Unless you rewrite this one or say that it still holds, its readers get the changed language.',
          )}
        </Hint>
      </div>
      <div className={styles.audiences}>
        <label>
          <input
            type="checkbox"
            checked={holds}
            onChange={({ target: { checked } }) =>
              editPart((now) => withStillHolding(now, language, checked))
            }
          />
          {t('The {language} text still holds', { language: languageName(language) })}
        </label>
      </div>
    </div>
  );
}
