import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { Hint } from '../../ui/Card';
import { CategoryIcon } from '../../ui/CategoryIcon';
import styles from './reports.module.css';

export function ReportHeading(props: { icon?: string; title: string; address: string }): ReactNode {
  return (
    <div className={styles.heading}>
      <CategoryIcon icon={props.icon} />
      <div>
        <h2>{props.title}</h2>
        <Hint>{props.address || t('At the pin on the map')}</Hint>
      </div>
    </div>
  );
}
