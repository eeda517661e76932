import { useState, type ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import { sayFixed } from '../../../domain/cases/follow-up';
import { isOpen } from '../../../domain/cases/status';
import type { MyReport } from '../../../domain/cases/view-types';
import { t } from '../../../domain/language/translate';
import { Button, ButtonRow } from '../../../ui/Button';
import { Card } from '../../../ui/Card';
import { ErrorNote } from '../../../ui/ErrorNote';
import { useAttempt } from '../../../ui/use-attempt';
import { DisputeSheet } from './Feedback';

/** For a case that is still open after four weeks. A finished one has its rating. */
export function FollowUp({ report }: { report: MyReport }): ReactNode {
  const { outbox } = useDevice();
  const { run, isBusy, error } = useAttempt();
  const [isDisputing, setDisputing] = useState(false);
  const { caseId, isAsked, status } = report;
  if (isAsked === undefined || !isOpen(status)) return null;

  return (
    <Card title={t('Was it fixed?')}>
      {isAsked ? (
        <ButtonRow>
          <Button
            variant="secondary"
            isBusy={isBusy}
            onClick={() =>
              void run(() =>
                outbox.send(sayFixed, { caseId }, { subject: caseId, needsNoSignIn: true }),
              )
            }
          >
            {t('Yes, it is fixed')}
          </Button>
          <Button variant="secondary" onClick={() => setDisputing(true)}>
            {t('No, it is still there')}
          </Button>
        </ButtonRow>
      ) : (
        <p role="status">{t('Thank you. The town has your answer, and will look at it.')}</p>
      )}
      <ErrorNote error={error} />
      {isDisputing && <DisputeSheet report={report} onClose={() => setDisputing(false)} />}
    </Card>
  );
}
