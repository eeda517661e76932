import { useState, type ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { formatDayAndClock } from '../../../domain/time/time-wording';
import { confirmStep, setLanguage } from '../../../domain/town/identity-actions';
import { languageOf, timeZoneOf } from '../../../domain/town/town';
import { setTimeZone } from '../../../domain/town/town-actions';
import { Button } from '../../../ui/Button';
import { Hint } from '../../../ui/Card';
import { Note } from '../../../ui/ErrorNote';
import { SelectField } from '../../../ui/Fields';
import { COMMON_LANGUAGES, languageName } from '../../alerts/settings/language-names';
import { byName } from '../../town/use-town';
import { timeZoneChoices, timeZoneName } from '../../town/time-zone-choices';
import { StepScreen, type StepProps } from './StepScreen';

export function LanguageStep(props: StepProps): ReactNode {
  const { town, send } = props.setup;
  const [language, choose] = useState(languageOf(town));
  const tags = [...new Set([languageOf(town), ...COMMON_LANGUAGES])];
  const languages = byName(tags.map((value) => ({ value, name: languageName(value) })));

  return (
    <StepScreen
      {...props}
      purpose={t('New alerts are written in this language, and phones read them aloud in it.')}
      onSave={() => send(setLanguage, { language })}
      fields={
        <SelectField
          label={t('The town’s language')}
          options={languages.map(({ value, name }) => ({ value, label: name }))}
          value={language}
          onChange={choose}
        />
      }
    >
      <Note>
        {t(
          'The app’s own buttons, messages and emails are in English only, whatever you choose. You can reword categories and standard instructions yourself. Dates follow each person’s device.',
        )}
      </Note>
    </StepScreen>
  );
}

export function TimeZoneStep(props: StepProps): ReactNode {
  const { town, send } = props.setup;
  const [timeZone, choose] = useState(timeZoneOf(town));
  const own = new Intl.DateTimeFormat().resolvedOptions().timeZone;

  async function save(): Promise<void> {
    await send(setTimeZone, { timeZone });
    await send(confirmStep, { step: 'time-zone' });
  }

  return (
    <StepScreen
      {...props}
      purpose={t('Reports, shifts and hours go by the town’s clocks.')}
      onSave={save}
      fields={
        <SelectField
          label={t('The town’s time zone')}
          hint={t('There it is now {time}.', { time: formatDayAndClock(Date.now(), timeZone) })}
          options={timeZoneChoices(timeZoneOf(town), own)}
          value={timeZone}
          onChange={choose}
        />
      }
    >
      {own !== timeZone && (
        <Button variant="secondary" onClick={() => choose(own)}>
          {t('Use this device’s: {zone}', { zone: timeZoneName(own) })}
        </Button>
      )}
      <Hint>{t('Shifts that are already planned keep their times until they are edited.')}</Hint>
    </StepScreen>
  );
}
