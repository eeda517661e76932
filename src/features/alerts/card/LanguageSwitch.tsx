import type { ReactNode } from 'react';
import type { AlertPart } from '../../../domain/alerts/alert';
import { t } from '../../../domain/language/translate';
import { ownNameOf } from '../wording';
import styles from './AlertCard.module.css';

interface LanguageSwitchProps {
  parts: readonly AlertPart[];
  current: string;
  onChoose: (language: string) => void;
}

export function LanguageSwitch({ parts, current, onChoose }: LanguageSwitchProps): ReactNode {
  const languages = new Set(parts.flatMap(({ texts }) => texts.map(({ language }) => language)));
  if (languages.size < 2) return null;

  return (
    <div className={styles.languages} role="group" aria-label={t('Language')}>
      {[...languages].map((language) => (
        <button
          key={language}
          type="button"
          className={styles.button}
          lang={language}
          aria-pressed={language === current}
          onClick={() => onChoose(language)}
        >
          {ownNameOf(language)}
        </button>
      ))}
    </div>
  );
}
