import { checkmarkDoneOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '../../../domain/language/translate';
import { ButtonLink } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { ErrorNote } from '../../../ui/ErrorNote';
import { Screen } from '../../../ui/Screen';
import { changeIn } from '../workplace/change';
import { useWorkplace } from '../workplace/workplace';
import { Setback } from './Setback';

/** Every change that was refused or overtaken, also of cases that have left the feed. */
export function SetbacksScreen(): ReactNode {
  const { setbacks } = useWorkplace();
  return (
    <Screen title={t('Not applied')}>
      {setbacks.map((entry) => (
        <Setback key={entry.action.id} entry={entry} namesCase />
      ))}
      {setbacks.length === 0 && (
        <EmptyState
          icon={checkmarkDoneOutline}
          title={t('Nothing to settle')}
          text={t('A change that is refused, or that comes too late, is kept here for you.')}
        >
          <ButtonLink href="/staff">{t('Back to work')}</ButtonLink>
        </EmptyState>
      )}
    </Screen>
  );
}

export function CaseSetbacks({ caseId }: { caseId: string }): ReactNode {
  return useWorkplace()
    .setbacks.filter(({ action }) => changeIn(action).caseId === caseId)
    .map((entry) => <Setback key={entry.action.id} entry={entry} />);
}

export function SetbacksNote(): ReactNode {
  const count = useWorkplace().setbacks.length;
  if (count === 0) return null;

  const text = t(
    '{count, plural, one {One of your changes was} other {# of your changes were}} not applied.',
    { count },
  );
  return (
    <ErrorNote error={text}>
      <Link href="/staff/changes">{t('See what happened')}</Link>
    </ErrorNote>
  );
}
