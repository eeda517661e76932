import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { startingText } from '../../domain/consent/starting-texts';
import type { TermsDocument } from '../../domain/consent/terms';
import { t } from '../../domain/language/translate';
import { DEFAULT_TOWN_NAME } from '../../domain/town/town';
import { Button } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { TextField } from '../../ui/Fields';
import { useTown } from '../town/use-town';

interface StartingTextProps {
  document: TermsDocument;
  onChoose: (text: string) => void;
}

/** It asks for what the text names, so that no blank is left in it to be published. */
export function StartingText({ document, onChoose }: StartingTextProps): ReactNode {
  const townName = useTown()?.name;
  const [town, setTown] = useState(townName === DEFAULT_TOWN_NAME ? '' : (townName ?? ''));
  const [contact, setContact] = useState('');
  const [isTried, setTried] = useState(false);
  const lackOf = (value: string) => (isTried && !value.trim() ? t('Fill this in.') : undefined);

  function choose(): void {
    setTried(true);
    const values = { town: town.trim(), contact: contact.trim() };
    if (values.town && values.contact) onChoose(startingText(document, values));
  }

  /** Enter would otherwise try to publish. */
  function chooseOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    choose();
  }

  return (
    <Card title={t('Start from a prepared text')}>
      <p>
        {t(
          'It says what this app stores and does. It is no legal advice: add what the law asks of you, such as your legal basis and how long you keep data.',
        )}
      </p>
      <TextField
        label={t('Who is responsible')}
        problem={lackOf(town)}
        value={town}
        onChange={setTown}
        onKeyDown={chooseOnEnter}
      />
      <TextField
        label={t('Contact for questions')}
        hint={t('An email or postal address. Everyone can see it.')}
        problem={lackOf(contact)}
        value={contact}
        onChange={setContact}
        onKeyDown={chooseOnEnter}
      />
      <Button variant="secondary" onClick={choose}>
        {t('Use the prepared text')}
      </Button>
    </Card>
  );
}
