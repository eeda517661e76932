import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { AUDIENCES, SEVERITIES, SIGNS, type Audience } from '../../../../domain/alerts/alert';
import { withText } from '../../../../domain/alerts/draft';
import { signOf } from '../../../../domain/alerts/draft-content';
import { standardIn, standardsFor, withStandard } from '../../../../domain/alerts/draft-edits';
import { findBlank } from '../../../../domain/alerts/draft-problems';
import type { StandardInstruction } from '../../../../domain/alerts/instructions';
import {
  AUDIENCE_LABELS,
  SEVERITY_LABELS,
  SIGN_LABELS,
} from '../../../../domain/alerts/vocabulary';
import { t } from '../../../../domain/language/translate';
import { Hint } from '../../../../ui/Card';
import { SelectField } from '../../../../ui/Fields';
import { Icon } from '../../../../ui/Icon';
import { SIGN_ICONS } from '../../looks';
import { useInstructions } from '../../settings/use-instructions';
import type { PartEditing } from './AreaFields';
import { labelled, topFirst } from './choices';
import styles from './form.module.css';
import { focusSlot, Slot } from './Slot';
import { TextFields } from './TextFields';
import { UnchangedNote } from './UnchangedNote';

export function InstructionFields(props: PartEditing): ReactNode {
  const { draft, part, editPart } = props;
  const milder = SEVERITIES.slice(0, SEVERITIES.indexOf(draft.severity));
  const ownSeverity = milder.find((each) => each === part.severity);

  return (
    <>
      <AudienceChoice {...props} />
      <StandardChoice {...props} />
      <TextFields
        partId={part.id}
        texts={part.texts}
        languages={draft.languages}
        onChange={(text) => editPart((now) => ({ ...now, texts: withText(now.texts, text) }))}
        noteOn={(language) => <UnchangedNote {...props} language={language} />}
      />
      <div className={styles.pair}>
        <SelectField
          label={t('Sign')}
          options={labelled(SIGNS, SIGN_LABELS)}
          value={signOf(draft, part)}
          onChange={(sign) => editPart((now) => ({ ...now, sign }))}
        />
        {(draft.parts.length > 1 || ownSeverity) && (
          <SelectField
            label={t('Danger in this area')}
            options={[
              { value: '', label: t('As for the whole alert') },
              ...topFirst(milder, SEVERITY_LABELS),
            ]}
            value={ownSeverity ?? ''}
            onChange={(severity) =>
              editPart((now) => ({ ...now, severity: severity || undefined }))
            }
          />
        )}
      </div>
    </>
  );
}

function AudienceChoice({ part, editPart }: PartEditing): ReactNode {
  function set(audience: Audience, isOn: boolean): void {
    editPart((now) => ({
      ...now,
      audiences: AUDIENCES.filter((each) =>
        each === audience ? isOn : now.audiences.includes(each),
      ),
    }));
  }

  return (
    <Slot field="audiences" partId={part.id}>
      <fieldset className={styles.group}>
        <legend>{t('Who gets it')}</legend>
        <div className={styles.audiences}>
          {topFirst(AUDIENCES, AUDIENCE_LABELS).map(({ value, label }) => (
            <label key={value}>
              <input
                type="checkbox"
                checked={part.audiences.includes(value)}
                onChange={({ target }) => set(value, target.checked)}
              />
              {label}
            </label>
          ))}
        </div>
      </fieldset>
    </Slot>
  );
}

function StandardChoice({ draft, part, editPart }: PartEditing): ReactNode {
  const { languages } = draft;
  const standards = standardsFor(useInstructions(), draft, part).flatMap((standard) => {
    const language = languages.find((each) => standardIn(standard, each));
    return language ? [{ standard, language, words: standardIn(standard, language) }] : [];
  });
  if (standards.length === 0) {
    return <Hint>{t('No standard instruction fits this phase, audience and language.')}</Hint>;
  }

  function choose(standard: StandardInstruction): void {
    flushSync(() => editPart((now) => withStandard(now, standard, languages)));
    const language = languages.find((each) => findBlank(standardIn(standard, each)));
    if (language) focusSlot({ field: 'instruction', partId: part.id, language });
  }

  return (
    <fieldset className={styles.group}>
      <legend>{t('Standard instructions')}</legend>
      <div className={styles.standards}>
        {standards.map(({ standard, language, words }) => (
          <button
            key={standard.id}
            type="button"
            lang={language}
            aria-pressed={part.texts.some(({ instruction }) => instruction === words)}
            onClick={() => choose(standard)}
          >
            <Icon icon={SIGN_ICONS[standard.sign]} />
            {words}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
