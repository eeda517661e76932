import { copyOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../domain/language/translate';
import { Button } from './Button';
import styles from './CopyField.module.css';
import { TextField } from './Fields';

/** Text to take elsewhere. Over plain HTTP there is no clipboard, so it can be selected too. */
export function CopyField(props: { label: string; hint?: string; value: string }): ReactNode {
  const [outcome, setOutcome] = useState('');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(props.value);
      setOutcome(t('Copied.'));
    } catch {
      setOutcome(t('Select the text, and copy it by hand.'));
    }
  }

  return (
    <div>
      <TextField
        {...props}
        readOnly
        onChange={() => {}}
        onFocus={(event) => event.target.select()}
      />
      <div className={styles.copy}>
        <Button variant="quiet" icon={copyOutline} onClick={() => void copy()}>
          {t('Copy')}
        </Button>
        <span role="status">{outcome}</span>
      </div>
    </div>
  );
}
