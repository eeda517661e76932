import { useState, type ReactNode } from 'react';
import type { Phrase } from '../../../device/signals/speech';
import type { Alert, AlertPart } from '../../../domain/alerts/alert';
import { PHASE_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';

interface UpdateAnnouncementProps {
  alert: Alert;
  parts: readonly AlertPart[];
  phrases: readonly Phrase[];
}

/** Tells a screen reader when an open card gets a new version, or another area's instruction. */
export function UpdateAnnouncement({ alert, parts, phrases }: UpdateAnnouncementProps): ReactNode {
  const edition = JSON.stringify([alert.version, parts.map(({ id }) => id)]);
  const [told, setTold] = useState({ edition, phrases: [] as readonly Phrase[] });
  if (told.edition !== edition) setTold({ edition, phrases });

  return (
    <div className="visually-hidden" role="alert">
      {told.phrases.length > 0 && (
        <p key={told.edition}>
          {t('Updated.')}{' '}
          {told.phrases.map(({ text, language }, index) => (
            <span key={index} lang={language}>
              {text}{' '}
            </span>
          ))}
          {t(PHASE_LABELS[alert.phase])}
        </p>
      )}
    </div>
  );
}
