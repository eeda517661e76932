import type { ReactNode } from 'react';
import type { Step } from '../../domain/cases/workflow';
import { message, t } from '../../domain/language/translate';
import { ChoiceChips } from '../../ui/ChoiceChips';
import { SelectField } from '../../ui/Fields';

const NEEDS = ['needsPhoto', 'needsNote'] as const;

const TAKER_LABELS: Record<Step['takenBy'], string> = {
  worker: message('Field workers and the office'),
  office: message('The office'),
  admin: message('Admins only'),
  nobody: message('Nobody: leave this step out'),
};

type Terms<Taker> = Pick<Step, 'needsPhoto' | 'needsNote'> & { takenBy: Taker };

/** Who may take a step, and what it needs. */
export function StepTerms<Taker extends Step['takenBy']>(props: {
  step: Terms<Taker>;
  takers: readonly Taker[];
  label?: string;
  change: (part: Partial<Terms<Taker>>) => void;
}): ReactNode {
  const { step, takers, label = t('Who may'), change } = props;
  return (
    <>
      <SelectField
        label={label}
        value={step.takenBy}
        onChange={(takenBy) => change({ takenBy })}
        options={takers.map((value) => ({ value, label: t(TAKER_LABELS[value]) }))}
      />
      {step.takenBy !== 'nobody' && (
        <ChoiceChips
          label={t('It needs')}
          options={[
            { value: 'needsPhoto', label: t('A photo') },
            { value: 'needsNote', label: t('A note') },
          ]}
          values={NEEDS.filter((need) => step[need])}
          onChange={(needs) =>
            change({
              needsPhoto: needs.includes('needsPhoto'),
              needsNote: needs.includes('needsNote'),
            })
          }
        />
      )}
    </>
  );
}
