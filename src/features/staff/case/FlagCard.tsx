import { flagOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { Case, CaseEvent } from '../../../domain/cases/case';
import { flagReasons } from '../../../domain/cases/triage';
import { clearFlag } from '../../../domain/cases/work-actions';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { ErrorNote } from '../../../ui/ErrorNote';
import { publicStepTitle } from '../../../ui/Timeline';
import { useAttempt } from '../../../ui/use-attempt';
import { staffName } from '../workplace/names';
import { useSendChange } from '../workplace/use-send-change';
import { useWorkplace, type Workplace } from '../workplace/workplace';
import { Attention, Quoted } from './Attention';

export function FlagCard({ kase }: { kase: Case }): ReactNode {
  const workplace = useWorkplace();
  const send = useSendChange(kase);
  const { run, isBusy, error } = useAttempt();

  // A merged case brings its flag along, and keeps the reason in its own timeline.
  const merged = kase.mergedIds.flatMap((id) => workplace.casesById.get(id) ?? []);
  const reasons = [kase, ...merged.filter(({ isFlagged }) => isFlagged)].flatMap((each) =>
    flagReasons(each).map((event) => ({ caseId: each.id, event })),
  );

  return (
    <Attention icon={flagOutline} title={t('This case needs a look')}>
      {reasons.map(({ caseId, event }) => (
        <Quoted key={event.id} caseId={caseId} {...event}>
          {explain(workplace, event)}
        </Quoted>
      ))}
      <ErrorNote error={error} />
      <Button
        variant="secondary"
        isBusy={isBusy}
        onClick={() => void run(() => send(clearFlag, { caseId: kase.id }))}
      >
        {t('Clear the flag')}
      </Button>
    </Attention>
  );
}

function explain(workplace: Workplace, event: CaseEvent): string {
  const { type, status, wanted, wantedName, authorId } = event;
  if (type === 'looks-fixed') return t('A reporter says that it is fixed.');
  if (type === 'disputed') {
    return status
      ? t('A reporter says that it is not fixed, which reopened the case.')
      : t('A reporter says that it is not fixed.');
  }
  return t('{name} set “{status}” before hearing that the case had changed. It was not applied.', {
    name: staffName(workplace, authorId),
    status: wantedName ?? publicStepTitle(wanted ?? null),
  });
}
