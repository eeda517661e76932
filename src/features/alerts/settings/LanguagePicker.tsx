import { closeOutline } from 'ionicons/icons';
import { useMemo, type ReactNode } from 'react';
import { ALERT_LIMITS } from '../../../domain/alerts/alert';
import { t } from '../../../domain/language/translate';
import { IconButton } from '../../../ui/Button';
import { SelectField } from '../../../ui/Fields';
import { byName } from '../../town/use-town';
import { COMMON_LANGUAGES, languageName } from './language-names';
import styles from './Settings.module.css';

interface LanguagePickerProps {
  /** Language tags, the main one first. The last one left cannot be removed. */
  value: readonly string[];
  onChange: (languages: string[]) => void;
}

export function LanguagePicker({ value, onChange }: LanguagePickerProps): ReactNode {
  const all = useMemo(
    () => byName(COMMON_LANGUAGES.map((tag) => ({ tag, name: languageName(tag) }))),
    [],
  );
  const offered = all
    .filter(({ tag }) => !value.includes(tag))
    .map(({ tag, name }) => ({ value: tag, label: name }));

  return (
    <fieldset className={styles.languages}>
      <legend>{t('Languages')}</legend>
      <ul>
        {value.map((tag) => (
          <li key={tag}>
            {languageName(tag)}
            {value.length > 1 && (
              <IconButton
                icon={closeOutline}
                label={t('Remove {language}', { language: languageName(tag) })}
                onClick={() => onChange(value.filter((other) => other !== tag))}
              />
            )}
          </li>
        ))}
      </ul>
      {value.length < ALERT_LIMITS.languages && (
        <SelectField
          label={t('Add a language')}
          isLabelHidden
          value=""
          options={[{ value: '', label: t('Add a language…') }, ...offered]}
          onChange={(tag) => tag && onChange([...value, tag])}
        />
      )}
    </fieldset>
  );
}
