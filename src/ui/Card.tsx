import type { ReactNode } from 'react';
import styles from './Card.module.css';

/** A padded surface, with a gap between its children. */
export function Card({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <section className={styles.card} aria-label={title}>
      {title && <h2>{title}</h2>}
      {children}
    </section>
  );
}

/** A surface for rows, such as `CaseRow` and `MenuRow`, with a line between them. */
export function RowList({ label, children }: { label?: string; children: ReactNode }): ReactNode {
  return (
    <ul className={styles.list} aria-label={label}>
      {children}
    </ul>
  );
}

/** Secondary text. */
export function Hint({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.hint}>{children}</p>;
}
