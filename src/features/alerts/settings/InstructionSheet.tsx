import { useState, type ReactNode } from 'react';
import { ALERT_LIMITS, AUDIENCES, PHASES } from '../../../domain/alerts/alert';
import { countCharacters } from '../../../domain/alerts/characters';
import type { StandardInstruction } from '../../../domain/alerts/instructions';
import { AUDIENCE_LABELS, PHASE_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Hint } from '../../../ui/Card';
import { TextField } from '../../../ui/Fields';
import { FormSheet } from '../../admin/FormSheet';
import { Checkboxes, SignChoice } from './Choices';
import { languageName } from './language-names';
import { LanguagePicker } from './LanguagePicker';

const limit = ALERT_LIMITS.lineCharacters;

interface InstructionSheetProps {
  instruction: StandardInstruction;
  /** Each gets a field, which may stay empty. */
  usualLanguages: readonly string[];
  onSave: (instruction: StandardInstruction) => Promise<void>;
  /** Absent for an instruction that is not in the library yet. */
  onRemove?: () => Promise<void>;
  onClose: () => void;
}

export function InstructionSheet(props: InstructionSheetProps): ReactNode {
  const { instruction, usualLanguages, onSave, onRemove, onClose } = props;
  const [form, setForm] = useState(() => {
    const written = instruction.texts.map(({ language }) => language);
    const languages = [...new Set([...usualLanguages, ...written])];
    return { ...instruction, texts: textsIn(languages, instruction.texts) };
  });
  const change = (changes: Partial<StandardInstruction>): void => setForm({ ...form, ...changes });
  const filled = { ...form, texts: form.texts.filter((text) => text.instruction.trim() !== '') };

  return (
    <FormSheet
      title={onRemove ? t('Edit the instruction') : t('Add an instruction')}
      values={form}
      problem={problemOf(filled)}
      onSave={() => onSave(filled)}
      remove={onRemove && { label: t('Remove'), onPress: onRemove }}
      onClose={onClose}
    >
      <Hint>{t('Put what the sender fills in between square brackets, such as [gate].')}</Hint>
      {form.texts.map((text) => (
        <TextField
          key={text.language}
          label={t('Instruction in {language}', { language: languageName(text.language) })}
          hint={t('{count} of {limit} characters', {
            count: countCharacters(text.instruction.trim()),
            limit,
          })}
          lang={text.language}
          dir="auto"
          autoComplete="off"
          value={text.instruction}
          onChange={(line) =>
            change({
              texts: form.texts.map((each) =>
                each === text ? { ...text, instruction: line } : each,
              ),
            })
          }
        />
      ))}
      <LanguagePicker
        value={form.texts.map(({ language }) => language)}
        onChange={(languages) => change({ texts: textsIn(languages, form.texts) })}
      />
      <Checkboxes
        legend={t('Audiences')}
        options={AUDIENCES}
        labels={AUDIENCE_LABELS}
        value={form.audiences}
        onChange={(audiences) => change({ audiences })}
      />
      <Checkboxes
        legend={t('Phases')}
        options={PHASES}
        labels={PHASE_LABELS}
        value={form.phases}
        onChange={(phases) => change({ phases })}
      />
      <SignChoice value={form.sign} onChange={(sign) => change({ sign })} />
    </FormSheet>
  );
}

function textsIn(
  languages: string[],
  texts: StandardInstruction['texts'],
): StandardInstruction['texts'] {
  return languages.map(
    (language) => texts.find((text) => text.language === language) ?? { language, instruction: '' },
  );
}

function problemOf({ texts, audiences, phases }: StandardInstruction): string | false {
  const tooLong = texts.find(({ instruction }) => countCharacters(instruction.trim()) > limit);
  if (tooLong) {
    return t('The instruction in {language} is longer than {limit} characters.', {
      language: languageName(tooLong.language),
      limit,
    });
  }
  if (texts.length === 0) return t('Write the instruction in at least one language.');
  if (audiences.length === 0) return t('Choose at least one audience.');
  return phases.length === 0 && t('Choose at least one phase.');
}
