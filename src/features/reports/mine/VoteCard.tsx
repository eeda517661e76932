import { thumbsDownOutline, thumbsUpOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import type { Vote } from '../../../domain/cases/case';
import { voteOnCase } from '../../../domain/cases/feedback-actions';
import { t } from '../../../domain/language/translate';
import { Button, ButtonRow } from '../../../ui/Button';
import { Card } from '../../../ui/Card';
import { ErrorNote } from '../../../ui/ErrorNote';
import { useAttempt } from '../../../ui/use-attempt';

interface VoteCardProps {
  caseId: string;
  myVote: Vote | null;
  /** Called once the vote is in the outbox. */
  onVoted?: (vote: Vote) => Promise<void>;
  children?: ReactNode;
}

export function VoteCard({ caseId, myVote, onVoted, children }: VoteCardProps): ReactNode {
  const { outbox } = useDevice();
  const voting = useAttempt();

  async function send(vote: Vote): Promise<void> {
    await outbox.send(voteOnCase, { caseId, vote }, { subject: caseId, needsNoSignIn: true });
    await onVoted?.(vote);
  }

  const voteButton = (vote: Vote, icon: string, label: string): ReactNode => (
    <Button
      variant="secondary"
      icon={icon}
      aria-pressed={myVote === vote}
      onClick={() => {
        if (myVote !== vote) void voting.run(() => send(vote));
      }}
    >
      {label}
    </Button>
  );

  return (
    <Card title={t('Are you happy with the outcome?')}>
      <ButtonRow>
        {voteButton('LIKE', thumbsUpOutline, t('Like'))}
        {voteButton('DISLIKE', thumbsDownOutline, t('Dislike'))}
      </ButtonRow>
      <ErrorNote error={voting.error} />
      {children}
    </Card>
  );
}
