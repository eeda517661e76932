import { alertCircleOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { OutboxEntry } from '../../../device/device';
import type { DeviceAction } from '../../../domain/actions/action';
import { correctCase, moderateCase, planCase } from '../../../domain/cases/correction-actions';
import { mergeCases, transferCase, unmergeCase } from '../../../domain/cases/office-actions';
import { acknowledgeCase } from '../../../domain/cases/urgent-cases';
import { assignCase, clearFlag } from '../../../domain/cases/work-actions';
import { message, t } from '../../../domain/language/translate';
import { describeRefusal } from '../../../domain/refusals/refusal';
import { Button, ButtonRow } from '../../../ui/Button';
import { ConfirmSheet } from '../../../ui/ConfirmSheet';
import { ErrorNote } from '../../../ui/ErrorNote';
import { publicStepTitle } from '../../../ui/Timeline';
import { useAttempt } from '../../../ui/use-attempt';
import { Attention, Quoted } from '../case/Attention';
import { changeIn } from '../workplace/change';
import { useSetback } from './use-setback';

const CHANGE_NAMES = {
  [assignCase.name]: message('Assignment'),
  [clearFlag.name]: message('Clearing the flag'),
  [acknowledgeCase.name]: message('Acknowledging'),
  [planCase.name]: message('Priority or due date'),
  [correctCase.name]: message('Correction'),
  [moderateCase.name]: message('Change to what the public sees'),
  [mergeCases.name]: message('Merge'),
  [unmergeCase.name]: message('Unmerge'),
  [transferCase.name]: message('Transfer'),
};

/** A change that was refused or overtaken, with everything that its author put into it. */
export function Setback(props: { entry: OutboxEntry; namesCase?: boolean }): ReactNode {
  const { entry, namesCase } = props;
  const { action } = entry;
  const { caseName, casePath, mend, sendAsNote, dismiss, holdsOnlyCopy } = useSetback(entry);
  const [isAsking, setAsking] = useState(false);
  const { run, isBusy, error } = useAttempt();

  const button = (label: string, work: (() => Promise<void>) | null): ReactNode =>
    work && (
      <Button variant="secondary" isBusy={isBusy} onClick={() => void run(work)}>
        {label}
      </Button>
    );

  return (
    <Attention
      icon={alertCircleOutline}
      title={t('Not applied: {change}', { change: changeName(action) })}
    >
      {namesCase && (
        <strong>{casePath ? <Link href={casePath}>{caseName}</Link> : caseName}</strong>
      )}
      <Quoted {...changeIn(action)} at={action.createdAt}>
        {reasonFor(entry)}
      </Quoted>
      <ErrorNote error={error} />
      <ButtonRow>
        {button(t('Edit and send again'), mend)}
        {button(t('Send as a private note'), sendAsNote)}
        {button(t('Dismiss'), holdsOnlyCopy ? async () => setAsking(true) : dismiss)}
      </ButtonRow>
      {isAsking && (
        <ConfirmSheet
          title={t('Delete what you added?')}
          confirm={t('Delete it')}
          onConfirm={dismiss}
          onClose={() => setAsking(false)}
        >
          <p>
            {t(
              'The note and photos of this change are not on the case. Dismissing it deletes them for good.',
            )}
          </p>
        </ConfirmSheet>
      )}
    </Attention>
  );
}

function changeName(action: DeviceAction): string {
  const { status, step, isPublic } = changeIn(action);
  if (status) return step?.name ?? publicStepTitle(status);
  const name = CHANGE_NAMES[action.kind];
  if (name) return t(name);
  return isPublic ? t('Public update') : t('Private note');
}

function reasonFor({ action, refusal }: OutboxEntry): string {
  if (refusal) return describeRefusal(refusal);
  const { note, photos = [] } = changeIn(action);
  return note || photos.length > 0
    ? t(
        'The case had changed before this arrived. What you added is kept on it, for the office to see.',
      )
    : t('The case had changed before this arrived.');
}
