import { useState, type ReactNode } from 'react';
import { DOCUMENT_TITLES, type TermsText } from '../../domain/consent/terms';
import { t } from '../../domain/language/translate';
import { Sheet } from '../../ui/Sheet';
import styles from './consent.module.css';
import { TextView } from './TextView';

interface ConsentLineProps {
  /** Says what agrees, and leads into the titles. */
  lead: string;
  texts: readonly TermsText[];
}

/** Stands beside the button that agrees. A text opens over the form, which stays as it is. */
export function ConsentLine({ lead, texts }: ConsentLineProps): ReactNode {
  const [open, setOpen] = useState<TermsText>();
  if (texts.length === 0) return null;

  return (
    <div>
      <div className={styles.line}>
        <p>{lead}</p>
        <div className={styles.links}>
          {texts.map((text) => (
            <button
              key={text.id}
              type="button"
              aria-haspopup="dialog"
              onClick={() => setOpen(text)}
            >
              {t(DOCUMENT_TITLES[text.document])}
            </button>
          ))}
        </div>
      </div>
      {open && (
        <Sheet title={t(DOCUMENT_TITLES[open.document])} onClose={() => setOpen(undefined)}>
          <TextView text={open} />
        </Sheet>
      )}
    </div>
  );
}
