import { useState, type ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import { CASE_LIMITS } from '../../../domain/cases/case';
import { disputeCase } from '../../../domain/cases/feedback-actions';
import { isOpen } from '../../../domain/cases/status';
import type { MyReport } from '../../../domain/cases/view-types';
import { t } from '../../../domain/language/translate';
import type { CitedPhoto } from '../../../domain/photos/photo';
import { Refused } from '../../../domain/refusals/refusal';
import { Button } from '../../../ui/Button';
import { ConfirmSheet } from '../../../ui/ConfirmSheet';
import { ErrorNote } from '../../../ui/ErrorNote';
import { TextArea } from '../../../ui/Fields';
import { useAttempt } from '../../../ui/use-attempt';
import { PhotoPicker } from '../../photos/PhotoPicker';
import { useKept } from '../../sync/use-kept';
import { VoteCard } from './VoteCard';

interface Dispute {
  v: 1;
  note: string;
  photos: CitedPhoto[];
}

const NO_DISPUTE: Dispute = { v: 1, note: '', photos: [] };

export function Feedback({ report }: { report: MyReport }): ReactNode {
  const [isDisputing, setDisputing] = useState(false);

  return (
    <VoteCard caseId={report.caseId} myVote={report.myVote}>
      <Button variant="quiet" onClick={() => setDisputing(true)}>
        {t('Not fixed?')}
      </Button>
      {isDisputing && <DisputeSheet report={report} onClose={() => setDisputing(false)} />}
    </VoteCard>
  );
}

/** What is written here is kept like a draft, since a camera app may kill the page. */
export function DisputeSheet({
  report,
  onClose,
}: {
  report: MyReport;
  onClose: () => void;
}): ReactNode {
  const { outbox } = useDevice();
  const { caseId, categoryId } = report;
  const { value: dispute = NO_DISPUTE, keep } = useKept<Dispute>(`dispute-${report.id}`);
  const { note, photos } = dispute;
  const keeping = useAttempt();

  function change(changes: Partial<Dispute>): void {
    void keeping.run(() => keep({ ...dispute, ...changes }));
  }

  async function send(): Promise<void> {
    if (note.trim() === '' && photos.length === 0) throw new Refused('evidence_empty');
    await outbox.send(
      disputeCase,
      { caseId, note, photos },
      { subject: caseId, needsNoSignIn: true },
    );
    await keep(undefined);
  }

  return (
    <ConfirmSheet
      title={t('Not fixed?')}
      confirm={isOpen(report.status) ? t('Tell the town') : t('Reopen the case')}
      onConfirm={send}
      onClose={onClose}
    >
      <TextArea
        label={t('What is still wrong?')}
        hint={t('Only the town sees what you add here.')}
        maxLength={CASE_LIMITS.textLength}
        value={note}
        onChange={(text) => change({ note: text })}
      />
      <PhotoPicker
        value={photos}
        onChange={(chosen) => change({ photos: chosen })}
        drawn={{ categoryId, state: 'before' }}
      />
      <ErrorNote error={keeping.error} />
    </ConfirmSheet>
  );
}
