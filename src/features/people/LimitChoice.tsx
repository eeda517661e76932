import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { ChoiceChips } from '../../ui/ChoiceChips';
import { TextField } from '../../ui/Fields';
import { SwitchField } from '../../ui/SwitchField';

/** Beyond this many, the rest are found by name. */
const MOST_OFFERED = 24;

interface LimitChoiceProps {
  words: { limit: string; chosen: string; find: string; removed: string; hint?: string };
  among: readonly { id: string; name: string }[];
  /** `null` for no limit. */
  ids: string[] | null;
  onChange: (ids: string[] | null) => void;
}

export function LimitChoice({ words, among, ids, onChange }: LimitChoiceProps): ReactNode {
  const [typed, setTyped] = useState('');
  const found = among.filter(({ name }) => plain(name).includes(plain(typed)));
  const offered = new Set(found.slice(0, MOST_OFFERED));
  const hiddenCount = found.filter((each) => !offered.has(each) && !ids?.includes(each.id)).length;

  const options = [
    ...among.filter((each) => offered.has(each) || ids?.includes(each.id)),
    ...(ids ?? [])
      .filter((id) => !among.some((each) => each.id === id))
      .map((id) => ({ id, name: words.removed })),
  ].map(({ id, name }) => ({ value: id, label: name }));

  const hints = [
    found.length === 0 && t('None has that name.'),
    hiddenCount > 0 && t('Type a name to find the other {count, number}.', { count: hiddenCount }),
    words.hint,
  ];
  return (
    <>
      <SwitchField
        label={words.limit}
        value={ids !== null}
        onChange={(isOn) => onChange(isOn ? [] : null)}
      />
      {ids && among.length > MOST_OFFERED && (
        <TextField
          label={words.find}
          autoComplete="off"
          value={typed}
          onChange={setTyped}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      )}
      {ids && (
        <ChoiceChips
          label={words.chosen}
          hint={hints.filter(Boolean).join(' ')}
          options={options}
          values={ids}
          onChange={onChange}
        />
      )}
    </>
  );
}

function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();
}
