import type { ReactNode } from 'react';
import type { AlertContent, AlertText, PartContent } from '../../../domain/alerts/alert';
import {
  CERTAINTY_LABELS,
  EVENT_LABELS,
  PHASE_LABELS,
  SEVERITY_LABELS,
  SIGN_LABELS,
  URGENCY_LABELS,
} from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Hint } from '../../../ui/Card';
import { Icon } from '../../../ui/Icon';
import { EVENT_LOOKS, SIGN_ICONS } from '../looks';
import { languageName } from '../settings/language-names';
import styles from './ContentView.module.css';
import { EventTile } from './Marks';
import { describeReaders, describeTimes } from './wording';

interface ContentViewProps {
  content: AlertContent;
  now: number;
  /** A sentence under a part's readers. */
  noteOn?: (part: PartContent) => string;
  /** Each instruction is a row, so that several are in view at once. */
  isWide?: boolean;
}

/** Everything that one version says, to whom, and where. */
export function ContentView({ content, now, noteOn, isWide }: ContentViewProps): ReactNode {
  const { event, phase, severity, urgency, certainty, webUrl, parts } = content;
  const scales = [SEVERITY_LABELS[severity], URGENCY_LABELS[urgency], CERTAINTY_LABELS[certainty]];

  return (
    <div className={styles.content}>
      <div className={styles.facts}>
        <EventTile event={event} />
        <div>
          <strong>{[t(EVENT_LABELS[event]), t(PHASE_LABELS[phase])].join(' · ')}</strong>
          <Hint>{scales.map((label) => t(label)).join(' · ')}</Hint>
          <Hint>{describeTimes(content, now)}</Hint>
        </div>
      </div>
      <ul className={isWide ? styles.rows : styles.content} aria-label={t('Instructions')}>
        {parts.map((part) => (
          <Part
            key={part.id}
            part={part}
            colour={EVENT_LOOKS[event].colour}
            note={noteOn?.(part)}
          />
        ))}
      </ul>
      {webUrl && (
        <a className={styles.link} href={webUrl} target="_blank" rel="noreferrer">
          {webUrl}
        </a>
      )}
    </div>
  );
}

function Part(props: { part: PartContent; colour: string; note?: string }): ReactNode {
  const { part, colour, note } = props;
  const [lead, ...translations] = part.texts;

  return (
    <li className={styles.part}>
      <div className={styles.readers}>
        <strong>{describeReaders(part)}</strong>
        {part.severity && <Hint>{t(SEVERITY_LABELS[part.severity])}</Hint>}
        {note && <Hint>{note}</Hint>}
      </div>
      <div className={styles.lead} style={{ background: colour }}>
        <span role="img" aria-label={t(SIGN_LABELS[part.sign])}>
          <Icon icon={SIGN_ICONS[part.sign]} />
        </span>
        {lead && <Text text={lead} />}
      </div>
      {translations.map((text) => (
        <div key={text.language} className={styles.translation}>
          <Hint>{languageName(text.language)}</Hint>
          <Text text={text} />
        </div>
      ))}
    </li>
  );
}

function Text({ text }: { text: AlertText }): ReactNode {
  return (
    <div className={styles.text} lang={text.language} dir="auto">
      <strong>{text.instruction}</strong>
      <p>{text.headline}</p>
      {text.details && <p>{text.details}</p>}
    </div>
  );
}
