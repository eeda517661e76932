import { useId, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { DEFAULT_CATEGORIES } from '../../domain/reports/default-categories';
import { CategoryIcon } from '../../ui/CategoryIcon';
import styles from './Admin.module.css';

/** Each icon is named after the built-in category that has it. */
export function IconChoice(props: { value: string; onChange: (icon: string) => void }): ReactNode {
  const group = useId();
  return (
    <fieldset className={styles.icons}>
      <legend>{t('Icon')}</legend>
      {DEFAULT_CATEGORIES.map(({ icon, name }) => (
        <label key={icon} title={t(name)}>
          <input
            type="radio"
            name={group}
            aria-label={t(name)}
            checked={icon === props.value}
            onChange={() => props.onChange(icon)}
          />
          <CategoryIcon icon={icon} />
        </label>
      ))}
    </fieldset>
  );
}
