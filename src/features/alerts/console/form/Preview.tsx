import { useState, type ReactNode } from 'react';
import { isSevere, severityOf, type Alert } from '../../../../domain/alerts/alert';
import { textIn, type Draft, type DraftPart } from '../../../../domain/alerts/draft';
import { contentOf } from '../../../../domain/alerts/draft-content';
import { alertAfter } from '../../../../domain/alerts/draft-outlook';
import { t } from '../../../../domain/language/translate';
import { Hint } from '../../../../ui/Card';
import { FilterChips } from '../../../../ui/FilterChips';
import { AlertCard } from '../../card/AlertCard';
import { languageName } from '../../settings/language-names';
import { useServerTime } from '../use-server-time';
import { PartChips } from './PartChips';
import styles from './Preview.module.css';

interface PreviewProps {
  draft: Draft;
  part: DraftPart;
  showPart: (id: string) => void;
  current?: Alert;
}

/** The very card that phones show, for one instruction and one language. */
export function Preview({ draft, part, showPart, current }: PreviewProps): ReactNode {
  const time = useServerTime();
  const [chosen, choose] = useState<string>();
  const { languages } = draft;
  const language = languages.find((each) => each === chosen) ?? languages[0] ?? 'en';

  const alert = alertAfter(contentOf(draft, time), time.latest, current);
  const unwritten = { ...textIn(part, language), instruction: t('Your instruction goes here') };
  const parts = alert.parts
    .filter(({ id }) => id === part.id)
    .map((each) => ({
      ...each,
      areaName: each.areaName || t('The name of the area'),
      texts: each.texts.length > 0 ? each.texts : [unwritten],
    }));

  return (
    <div className={styles.preview}>
      <PartChips label={t('Instruction to preview')} parts={draft.parts} {...{ part, showPart }} />
      {languages.length > 1 && (
        <FilterChips
          label={t('Language to preview')}
          options={languages.map((value) => ({ value, label: languageName(value) }))}
          value={language}
          onChange={choose}
        />
      )}
      <div className={styles.phone}>
        <AlertCard {...{ alert, parts, language }} isPreview />
      </div>
      {parts.some((each) => !isSevere(severityOf(alert, each))) && (
        <Hint>{t('People see this once they open the notification.')}</Hint>
      )}
    </div>
  );
}
