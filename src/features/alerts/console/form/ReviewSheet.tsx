import type { ReactNode } from 'react';
import {
  isSevere,
  severityOf,
  type Alert,
  type PartContent,
} from '../../../../domain/alerts/alert';
import type { Draft } from '../../../../domain/alerts/draft';
import { contentOf, isStartPast } from '../../../../domain/alerts/draft-content';
import { outlookOf, untranslated, type Outlook } from '../../../../domain/alerts/draft-outlook';
import { outdatedLanguages } from '../../../../domain/alerts/draft-translations';
import { t } from '../../../../domain/language/translate';
import { ErrorNote } from '../../../../ui/ErrorNote';
import { AreasMap } from '../AreasMap';
import { ContentView } from '../ContentView';
import { DecisionSheet } from '../DecisionSheet';
import { StillLiveNote } from '../StillLiveNote';
import { useServerTime } from '../use-server-time';
import { describeLoudness, describeReaders, listLanguages, PAST_START } from '../wording';
import styles from './form.module.css';
import { OverlapNote } from './OverlapNote';

interface ReviewSheetProps {
  draft: Draft;
  current?: Alert;
  onSend: () => Promise<void>;
  onClose: () => void;
}

/** Sums up who is warned where, and how loudly. */
export function ReviewSheet({ draft, current, onSend, onClose }: ReviewSheetProps): ReactNode {
  const time = useServerTime();
  const content = contentOf(draft, time);
  const outlook = outlookOf(content, time.latest, current);
  const { isExercise } = content;
  const kind = current ? 'update' : isExercise ? 'exercise' : 'alert';
  const cautions = [
    ...(isStartPast(draft, time, current) ? [t(PAST_START)] : []),
    ...cautionsOf(draft, outlook),
  ];

  function effectOf(part: PartContent): string {
    const severity = severityOf(content, part);
    const loudness = describeLoudness(severity, isExercise);
    if (content.startsAt > time.latest) {
      return t('It is announced now. When it starts: {loudness}', { loudness });
    }
    if (!current) return loudness;
    if (!outlook.soundingIds.includes(part.id)) {
      return t('Phones will not sound again. It replaces what they show.');
    }
    return isSevere(severity) ? t('Phones will sound again. {loudness}', { loudness }) : loudness;
  }

  return (
    <DecisionSheet
      title={t(
        '{kind, select, update {Send this update?} exercise {Send this exercise?} other {Send this alert?}}',
        { kind },
      )}
      confirm={t(
        '{kind, select, update {Send update} exercise {Send exercise} other {Send alert}}',
        { kind },
      )}
      dismiss={t('Back to the draft')}
      isLarge
      onConfirm={onSend}
      {...{ isExercise, onClose }}
    >
      <div className={styles.review}>
        <div className={styles.stack}>
          <OverlapNote parts={content.parts} />
          {content.phase === 'over' && <StillLiveNote id={current?.id} content={content} />}
          <ErrorNote error={cautions.join(' ')} />
          <ContentView content={content} now={time.latest} noteOn={effectOf} isWide />
        </div>
        <AreasMap label={t('Map of the areas to warn')} alerts={[{ content }]} />
      </div>
    </DecisionSheet>
  );
}

function cautionsOf({ parts, languages }: Draft, { dropped }: Outlook): string[] {
  const missing = new Set(parts.flatMap(({ texts }) => untranslated(texts, languages)));
  const translation = t('A translation is missing in {languages}. The first language stands in.', {
    languages: listLanguages([...missing]),
  });

  return [
    ...parts.flatMap((part) => {
      const outdated = outdatedLanguages(part, languages);
      if (outdated.length === 0) return [];
      return t(
        'The instruction for {area} has changed, but not in {languages}. That text is left out, and its readers get the changed one.',
        { area: part.areaName, languages: listLanguages(outdated) },
      );
    }),
    ...dropped.map((part) =>
      t('{readers} will no longer have an instruction that they have now.', {
        readers: describeReaders(part),
      }),
    ),
    ...(missing.size > 0 ? [translation] : []),
  ];
}
