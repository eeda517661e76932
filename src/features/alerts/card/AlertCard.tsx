import { type CSSProperties, type ReactNode } from 'react';
import type { Alert, AlertPart } from '../../../domain/alerts/alert';
import type { SavedPlace } from '../../../domain/alerts/warning';
import { t } from '../../../domain/language/translate';
import { ErrorBoundary } from '../../../ui/ErrorBoundary';
import { EVENT_LOOKS } from '../looks';
import { useLanguages } from '../use-languages';
import { areaNamesOf, instructionsOf, type Bearing } from '../wording';
import styles from './AlertCard.module.css';
import { AlertFacts } from './AlertFacts';
import { AlertMap } from './AlertMap';
import { Instructions } from './Instructions';
import { Issuer, WebLink } from './Issuer';
import { LanguageSwitch } from './LanguageSwitch';
import { ReadAloud } from './ReadAloud';
import { Scroller } from './Scroller';
import { Situation } from './Situation';
import { distinct, spokenAlert } from './spoken';
import { UpdateAnnouncement } from './UpdateAnnouncement';

interface AlertCardProps {
  alert: Alert;
  /** The leading one first. */
  parts: readonly AlertPart[];
  /** For a preview. Without it, the reader's own. */
  language?: string;
  /** It makes no sound, shows nobody's position, and its buttons and links do nothing. */
  isPreview?: boolean;
  /** How the alert bears on the reader. */
  bearing?: Bearing;
  places?: readonly SavedPlace[];
  /** The map's code is not here yet, and showing the card must not fetch it. */
  isMapHeldBack?: boolean;
  /** For a dialog to be named and described by. */
  ids?: { exercise: string; instruction: string; situation: string };
  /** Stays in view under the rest. */
  footer?: ReactNode;
  /** Goes under the buttons. */
  children?: ReactNode;
}

/** Fills its parent. */
export function AlertCard(props: AlertCardProps): ReactNode {
  const { alert, parts, language, isPreview, bearing, places, isMapHeldBack, ids, footer } = props;
  const [languages, choose] = useLanguages();
  const instructions = instructionsOf(parts, language ? [language] : languages);
  const shownLanguage = instructions[0]?.language ?? 'en';
  const phrases = spokenAlert(alert, instructions, bearing);
  const look = { '--alert-colour': EVENT_LOOKS[alert.event].colour } as CSSProperties;

  return (
    <article className={styles.card} style={look}>
      {alert.isExercise && (
        <p id={ids?.exercise} className={styles.exercise}>
          <span>
            <strong>{t('EXERCISE')}</strong> {t('Not a real emergency')}
          </span>
        </p>
      )}
      <Scroller>
        <div className={styles.lead}>
          <Instructions id={ids?.instruction} {...{ alert, instructions, bearing }} />
          <Situation id={ids?.situation} {...{ alert, instructions, bearing }} />
          <div className={styles.controls} inert={isPreview}>
            <Issuer alert={alert} />
            <LanguageSwitch parts={parts} current={shownLanguage} onChoose={choose} />
            <ReadAloud phrases={phrases} language={shownLanguage} />
            {props.children}
          </div>
        </div>
        <div className={styles.rest} inert={isPreview}>
          {!isMapHeldBack && (
            <ErrorBoundary fallback={null}>
              <AlertMap
                {...{ alert, parts, places }}
                areaNames={areaNamesOf(instructions)}
                hasPerson={!isPreview}
                isInside={bearing?.where === 'here'}
              />
            </ErrorBoundary>
          )}
          {distinct(instructions, 'details').map(({ text, language }) => (
            <p key={text} className={styles.details} lang={language} dir="auto">
              {text}
            </p>
          ))}
          <AlertFacts alert={alert} parts={parts} />
          <WebLink alert={alert} />
        </div>
      </Scroller>
      {isPreview ? (
        <div className={styles.footer} inert>
          <span className={styles.acknowledge}>{t('I understand')}</span>
        </div>
      ) : (
        footer && <div className={styles.footer}>{footer}</div>
      )}
      {!isPreview && <UpdateAnnouncement alert={alert} parts={parts} phrases={phrases} />}
    </article>
  );
}
