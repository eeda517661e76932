import { imageOutline } from 'ionicons/icons';
import { useRef, type ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { ErrorNote } from '../../../ui/ErrorNote';
import { useAttempt } from '../../../ui/use-attempt';
import styles from './Settings.module.css';
import { shrinkLogo } from './shrink-logo';

interface LogoFieldProps {
  value: string | null;
  onChange: (logo: string | null) => void;
}

export function LogoField({ value, onChange }: LogoFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const { run, isBusy, error } = useAttempt();

  return (
    <fieldset className={styles.logo}>
      <legend>{t('Logo')}</legend>
      {value && <img src={value} alt={t('The logo')} />}
      <Button
        variant="secondary"
        icon={imageOutline}
        isBusy={isBusy}
        onClick={() => input.current?.click()}
      >
        {t('Choose a picture')}
      </Button>
      {value && (
        <Button variant="quiet" onClick={() => onChange(null)}>
          {t('Remove the logo')}
        </Button>
      )}
      <input
        ref={input}
        type="file"
        accept="image/*"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          target.value = '';
          if (file) void run(() => shrinkLogo(file).then(onChange));
        }}
      />
      <ErrorNote error={error} />
    </fieldset>
  );
}
