import { IonToggle } from '@ionic/react';
import type { ReactNode } from 'react';
import { Hint } from './Card';
import styles from './SwitchField.module.css';

interface SwitchFieldProps {
  label: string;
  hint?: string;
  value: boolean;
  onChange: (value: boolean) => void;
}

export function SwitchField({ label, hint, value, onChange }: SwitchFieldProps): ReactNode {
  return (
    <div>
      <IonToggle
        className={styles.toggle}
        mode="ios"
        justify="space-between"
        checked={value}
        onIonChange={(event) => onChange(event.detail.checked)}
      >
        {label}
      </IonToggle>
      {hint && <Hint>{hint}</Hint>}
    </div>
  );
}
