import { cloudUploadOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { describeRefusal } from '../../../domain/refusals/refusal';
import { isBegun } from '../../../domain/reports/draft';
import { draftToMend } from '../../../domain/reports/draft-rules';
import { Button, ButtonRow } from '../../../ui/Button';
import { ConfirmSheet } from '../../../ui/ConfirmSheet';
import { ErrorNote, Note } from '../../../ui/ErrorNote';
import { useAttempt } from '../../../ui/use-attempt';
import { useOnward } from '../../../ui/use-onward';
import { SignInLink } from '../../account/SignInLink';
import { DiscardSheet } from '../../sync/DiscardSheet';
import { useDraft } from '../use-draft';
import type { ReportEntry } from './use-my-reports';

/** Why the town does not have a report, and what its author can do about that. */
export function UnsentReport({ entry }: { entry: ReportEntry }): ReactNode {
  const { profile, isExpired } = useLive(useDevice().accounts.session);

  if (entry.state === 'refused') {
    return (
      <ErrorNote error={describeRefusal(entry.refusal ?? { code: 'refused' })}>
        <ButtonRow>
          <Mend entry={entry} />
          <Discard entry={entry} />
        </ButtonRow>
      </ErrorNote>
    );
  }
  if (profile ? !isExpired : entry.isAnonymous) {
    return (
      <Note icon={cloudUploadOutline}>
        {t('This is safe on your device, and is sent by itself whenever there is a connection.')}
      </Note>
    );
  }
  return (
    <Note icon={cloudUploadOutline}>
      <p>{t('This is safe on your device, and is sent once you sign in.')}</p>
      <ButtonRow>
        <SignInLink>{t('Sign in to send')}</SignInLink>
        {!profile && <Discard entry={entry} />}
      </ButtonRow>
    </Note>
  );
}

function Mend({ entry: { action, refusal } }: { entry: ReportEntry }): ReactNode {
  const navigate = useOnward();
  const { isLoading, value: draft, keep } = useDraft();
  const { run, isBusy, error } = useAttempt();
  const [isAsking, setAsking] = useState(false);
  const isUnderWay = draft?.mends === action.id;

  async function mend(): Promise<void> {
    if (!isUnderWay) await keep(draftToMend(action, refusal));
    navigate('/report/location');
  }

  return (
    <>
      <Button
        isBusy={isLoading || isBusy}
        onClick={() => (draft && isBegun(draft) && !isUnderWay ? setAsking(true) : void run(mend))}
      >
        {t('Mend and resend')}
      </Button>
      <ErrorNote error={error} />
      {isAsking && (
        <ConfirmSheet
          title={t('Replace your draft?')}
          confirm={t('Replace the draft')}
          onConfirm={mend}
          onClose={() => setAsking(false)}
        >
          <p>{t('You have another unfinished report. To keep it, send it first, under Report.')}</p>
        </ConfirmSheet>
      )}
    </>
  );
}

function Discard({ entry }: { entry: ReportEntry }): ReactNode {
  const { outbox } = useDevice();
  const navigate = useOnward();
  const [isAsking, setAsking] = useState(false);

  async function discard(): Promise<void> {
    await outbox.discard(entry.action.id);
    navigate('/me/reports', { replace: true });
  }

  return (
    <>
      <Button variant="quiet" onClick={() => setAsking(true)}>
        {t('Discard')}
      </Button>
      {isAsking && (
        <DiscardSheet
          title={t('Discard this report?')}
          confirm={t('Discard report')}
          onConfirm={discard}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
