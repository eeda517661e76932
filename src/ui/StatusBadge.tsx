import type { ReactNode } from 'react';
import { STATUS_LABELS, type Status } from '../domain/cases/status';
import { t } from '../domain/language/translate';
import { Icon } from './Icon';
import { statusColours } from './status-colours';
import styles from './StatusBadge.module.css';

/** `name` is what the case's category calls its step or status. */
export function StatusBadge({ status, name }: { status: Status; name?: string }): ReactNode {
  return (
    <span className={styles.badge} style={statusColours(status)}>
      {name ?? t(STATUS_LABELS[status])}
    </span>
  );
}

interface BadgeProps {
  tone?: 'neutral' | 'accent' | 'warning';
  icon?: string;
  children: ReactNode;
}

/** For what is no status of a case: "Pending Upload", "Flagged", "Private". */
export function Badge({ tone = 'neutral', icon, children }: BadgeProps): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      {icon && <Icon icon={icon} />}
      {children}
    </span>
  );
}
