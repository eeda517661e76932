import { IonIcon } from '@ionic/react';
import type { ReactNode } from 'react';
import styles from './Icon.module.css';

/** A decoration from `ionicons/icons`, sized by the text around it. */
export function Icon({ icon }: { icon: string }): ReactNode {
  return <IonIcon className={styles.icon} icon={icon} aria-hidden="true" />;
}
