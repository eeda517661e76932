import { useId, type ReactNode } from 'react';
import { SIGNS, type Sign } from '../../../domain/alerts/alert';
import { SIGN_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import { SIGN_ICONS } from '../looks';
import styles from './Settings.module.css';

interface CheckboxesProps<Value extends string> {
  legend: string;
  options: readonly Value[];
  /** A `message()` for each option. */
  labels: Record<Value, string>;
  value: readonly Value[];
  onChange: (value: Value[]) => void;
}

export function Checkboxes<Value extends string>(props: CheckboxesProps<Value>): ReactNode {
  const { legend, options, labels, value, onChange } = props;
  return (
    <fieldset className={styles.choices}>
      <legend>{legend}</legend>
      {options.map((option) => (
        <label key={option}>
          <input
            type="checkbox"
            checked={value.includes(option)}
            onChange={({ target }) =>
              onChange(
                options.filter((each) => (each === option ? target.checked : value.includes(each))),
              )
            }
          />
          {t(labels[option])}
        </label>
      ))}
    </fieldset>
  );
}

export function SignChoice(props: { value: Sign; onChange: (sign: Sign) => void }): ReactNode {
  const group = useId();
  return (
    <fieldset className={styles.signs}>
      <legend>{t('Icon')}</legend>
      {SIGNS.map((sign) => (
        <label key={sign}>
          <input
            type="radio"
            name={group}
            checked={sign === props.value}
            onChange={() => props.onChange(sign)}
          />
          <Icon icon={SIGN_ICONS[sign]} />
          {t(SIGN_LABELS[sign])}
        </label>
      ))}
    </fieldset>
  );
}
