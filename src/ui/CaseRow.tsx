import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Status } from '../domain/cases/status';
import { CategoryIcon } from './CategoryIcon';
import styles from './Row.module.css';
import { StatusBadge } from './StatusBadge';

interface CaseRowProps {
  href: string;
  /** The category's `icon`. */
  icon?: string;
  title: string;
  address: string;
  status?: Status;
  /** What the case's category calls its step or status. */
  statusName?: string;
  /** Further badges, after the status. */
  badges?: ReactNode;
  /** Short facts, such as an age and a distance. Empty ones are left out. */
  facts?: readonly (string | false | null | undefined)[];
  /** Shown at the end, such as a `CasePhoto`. */
  thumbnail?: ReactNode;
  /** A control before the link, such as a box to tick. */
  lead?: ReactNode;
  isSelected?: boolean;
  onOpen?: () => void;
}

/** A list item, for a `RowList`. */
export function CaseRow(props: CaseRowProps): ReactNode {
  const { href, icon, title, address, status, badges, facts = [], thumbnail, isSelected } = props;
  return (
    <li>
      {props.lead}
      <Link
        href={href}
        className={styles.row}
        aria-current={isSelected || undefined}
        onClick={props.onOpen}
      >
        <CategoryIcon icon={icon} />
        <span className={styles.body}>
          <strong>{title}</strong>
          {address && <span className={styles.address}>{address}</span>}
          <span className={styles.facts}>
            {status && <StatusBadge status={status} name={props.statusName} />}
            {badges}
            <span>{facts.filter(Boolean).join(' · ')}</span>
          </span>
        </span>
        {thumbnail && <span className={styles.thumbnail}>{thumbnail}</span>}
      </Link>
    </li>
  );
}
