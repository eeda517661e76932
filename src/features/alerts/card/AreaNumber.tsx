import type { ReactNode } from 'react';
import styles from './Instructions.module.css';

/** What the card's map calls an area, where there are several. Names would cover a small map. */
export function areaNumberOf(name: string, names: readonly string[]): string {
  return names.length > 1 ? String(names.indexOf(name) + 1) : '';
}

export function AreaNumber(props: { name: string; names: readonly string[] }): ReactNode {
  const number = areaNumberOf(props.name, props.names);
  return number && <span className={styles.number} data-number={number} aria-hidden />;
}
