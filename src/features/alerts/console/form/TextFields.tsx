import { useState, type ReactNode } from 'react';
import { ALERT_LIMITS, type AlertText } from '../../../../domain/alerts/alert';
import { countCharacters } from '../../../../domain/alerts/characters';
import { textIn } from '../../../../domain/alerts/draft';
import { untranslated } from '../../../../domain/alerts/draft-outlook';
import { t } from '../../../../domain/language/translate';
import { Hint } from '../../../../ui/Card';
import { TextArea } from '../../../../ui/Fields';
import { Badge } from '../../../../ui/StatusBadge';
import { languageName } from '../../settings/language-names';
import styles from './form.module.css';
import { Slot } from './Slot';

interface TextFieldsProps {
  partId?: string;
  texts: readonly AlertText[];
  languages: readonly string[];
  onChange: (text: AlertText) => void;
  /** Shown over a language's fields. */
  noteOn?: (language: string) => ReactNode;
}

interface TextProps extends Pick<TextFieldsProps, 'partId' | 'onChange'> {
  text: AlertText;
}

/** Every language is in view at once, so that none is forgotten when one is changed. */
export function TextFields(fields: TextFieldsProps): ReactNode {
  const { partId, texts, languages, onChange, noteOn } = fields;
  const missing = untranslated(texts, languages);

  return languages.map((language) => {
    const text = textIn({ texts }, language);
    const props = { partId, text, onChange };
    return (
      <fieldset key={language} className={languages.length > 1 ? styles.language : styles.group}>
        <legend className={languages.length > 1 ? undefined : 'visually-hidden'}>
          {languageName(language)}
        </legend>
        <div className={styles.stack}>
          {missing.includes(language) && <Missing text={text} />}
          {noteOn?.(language)}
          <Line {...props} field="instruction" label={t('Instruction')} />
          <Line {...props} field="headline" label={t('Headline')} />
          <Details {...props} />
        </div>
      </fieldset>
    );
  });
}

function Missing({ text }: { text: AlertText }): ReactNode {
  return (
    <div>
      <Badge tone="warning">{t('Translation missing')}</Badge>
      <Hint>
        {text.instruction.trim()
          ? t('Without a headline, its readers get the first language’s.')
          : t('Without an instruction, its readers get the first language.')}
      </Hint>
    </div>
  );
}

/** It takes more than fits, and says so: a warning is never cut behind its author's back. */
function Line(props: TextProps & { field: 'headline' | 'instruction'; label: string }): ReactNode {
  const { partId, text, onChange, field, label } = props;
  const count = countCharacters(text[field].trim());
  const limit = ALERT_LIMITS.lineCharacters;
  const counter =
    count > limit
      ? t('{count} of {limit} characters: {excess} too many', {
          count,
          limit,
          excess: count - limit,
        })
      : t('{count} of {limit} characters', { count, limit });

  return (
    <Slot field={field} partId={partId} language={text.language}>
      {(validity) => (
        <TextArea
          label={label}
          hint={counter}
          rows={1}
          lang={text.language}
          dir="auto"
          aria-invalid={count > limit || undefined}
          data-too-long={count > limit || undefined}
          value={text[field]}
          onChange={(line) => onChange({ ...text, [field]: line.replace(/[\r\n]+/g, ' ') })}
          {...validity}
        />
      )}
    </Slot>
  );
}

function Details({ partId, text, onChange }: TextProps): ReactNode {
  const [isOpenAtFirst] = useState(text.details !== '');
  return (
    <details className={styles.more} open={isOpenAtFirst}>
      <summary>{t('Further details (optional)')}</summary>
      <Slot field="details" partId={partId} language={text.language}>
        {(validity) => (
          <TextArea
            label={t('Further details')}
            isLabelHidden
            lang={text.language}
            dir="auto"
            value={text.details}
            onChange={(details) => onChange({ ...text, details })}
            {...validity}
          />
        )}
      </Slot>
    </details>
  );
}
