import type { ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { STEPS, type Draft, type Step } from '../../../domain/reports/draft';
import type { AddressBook } from '../../../domain/streets/addresses';
import type { Category } from '../../../domain/town/category';
import { ErrorNote } from '../../../ui/ErrorNote';
import { Screen } from '../../../ui/Screen';
import { DiscardDraft } from './DiscardDraft';
import type { Gps } from './use-gps';

/** What every step works with. */
export interface Flow {
  draft: Draft;
  category: Category;
  gps: Gps;
  addresses: AddressBook | null;
  warning: string | null;
  change: (changes: Partial<Draft>) => void;
  goTo: (step: Step) => void;
  /** Forgets the draft. */
  leave: (path: string) => void;
}

interface StepScreenProps {
  flow: Flow;
  step: Step;
  title: string;
  layout?: 'column' | 'fill';
  footer?: ReactNode;
  children: ReactNode;
}

export function StepScreen({ flow, step, children, ...screen }: StepScreenProps): ReactNode {
  const index = STEPS.indexOf(step);
  const previous = STEPS[index - 1];
  return (
    <Screen
      {...screen}
      subtitle={t('{number} of {count} · {category}', {
        category: flow.category.name,
        number: index + 1,
        count: STEPS.length,
      })}
      back={previous ? `/report/${previous}` : '/report'}
      actions={<DiscardDraft isIcon onDiscard={() => flow.leave('/report')} />}
    >
      <ErrorNote error={flow.warning} />
      {children}
    </Screen>
  );
}
