import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { wordsOf } from '../../domain/streets/words';
import type { Zone } from '../../domain/zones/zone';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { TextField } from '../../ui/Fields';
import styles from './AreaEditor.module.css';

const SEARCH_FROM = 9;
const MAX_LISTED = 100;

interface ZoneChoiceProps {
  zones: readonly Zone[];
  chosen: readonly Zone[];
  onChange: (chosen: Zone[]) => void;
}

export function ZoneChoice({ zones, chosen, onChange }: ZoneChoiceProps): ReactNode {
  const [text, setText] = useState('');
  const query = wordsOf(text).join(' ');
  const found = zones.filter(({ name }) => wordsOf(name).join(' ').includes(query));
  const isChosen = new Set(chosen);
  const areAllChosen = found.every((zone) => isChosen.has(zone));

  function set(changed: readonly Zone[], isOn: boolean): void {
    const isChanged = new Set(changed);
    onChange(zones.filter((zone) => (isChanged.has(zone) ? isOn : isChosen.has(zone))));
  }

  return (
    <fieldset className={styles.zones}>
      <legend>
        {t('{count, plural, =0 {Or choose zones} one {# zone chosen} other {# zones chosen}}', {
          count: chosen.length,
        })}
      </legend>
      {zones.length >= SEARCH_FROM && (
        <TextField
          label={t('Find a zone')}
          type="search"
          autoComplete="off"
          value={text}
          onChange={setText}
        />
      )}
      <ul>
        {found.slice(0, MAX_LISTED).map((zone) => (
          <li key={zone.id}>
            <label>
              <input
                type="checkbox"
                checked={isChosen.has(zone)}
                onChange={(event) => set([zone], event.target.checked)}
              />
              {zone.name}
            </label>
          </li>
        ))}
      </ul>
      {found.length === 0 && <Hint>{t('No zone has such a name.')}</Hint>}
      {found.length > MAX_LISTED && (
        <Hint>
          {t('Search to see the other {count, number}.', { count: found.length - MAX_LISTED })}
        </Hint>
      )}
      {found.length > 1 && (
        <Button variant="quiet" onClick={() => set(found, !areAllChosen)}>
          {areAllChosen
            ? t('Clear all {count, number}', { count: found.length })
            : t('Choose all {count, number}', { count: found.length })}
        </Button>
      )}
    </fieldset>
  );
}
