import type { ReactNode } from 'react';
import styles from './personal-data.module.css';

export function Points({ lines }: { lines: readonly string[] }): ReactNode {
  return (
    <ul className={styles.list}>
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}
