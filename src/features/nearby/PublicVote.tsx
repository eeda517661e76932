import type { ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { describeRefusal } from '../../domain/refusals/refusal';
import { Card } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { SignInLink } from '../account/SignInLink';
import { VoteCard } from '../reports/mine/VoteCard';
import { useMyVote } from './use-my-vote';

export function PublicVote({ caseId }: { caseId: string }): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  const { vote, refusal, remember } = useMyVote(caseId);

  if (!profile) {
    return (
      <Card title={t('Are you happy with the outcome?')}>
        <SignInLink variant="secondary">{t('Sign in to tell the town')}</SignInLink>
      </Card>
    );
  }
  return (
    <VoteCard caseId={caseId} myVote={vote} onVoted={remember}>
      <ErrorNote error={refusal && describeRefusal(refusal)} />
    </VoteCard>
  );
}
