import type { ReactNode } from 'react';
import styles from './FilterChips.module.css';

export interface Choice<Value extends string> {
  value: Value;
  label: string;
}

interface FilterProps<Value extends string> {
  label: string;
  options: readonly Choice<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

/** One choice among a few, on a line that scrolls. `children` follow on the same line. */
export function FilterChips<Value extends string>(
  props: FilterProps<Value> & { children?: ReactNode },
): ReactNode {
  const { label, options, value, onChange, children } = props;
  return (
    <div className={styles.chips} role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          className={styles.chip}
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
      {children}
    </div>
  );
}

/** One choice among many, as a chip. The first option is the one that filters nothing. */
export function FilterSelect<Value extends string>(props: FilterProps<Value>): ReactNode {
  const { label, options, value, onChange } = props;
  return (
    <select
      className={styles.chip}
      aria-label={label}
      data-active={value !== options[0]?.value}
      value={value}
      onChange={(event) => onChange(event.target.value as Value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
