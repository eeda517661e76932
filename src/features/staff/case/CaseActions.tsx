import {
  arrowRedoOutline,
  checkmarkOutline,
  handRightOutline,
  navigateOutline,
  personOutline,
  playOutline,
  refreshOutline,
} from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { Case } from '../../../domain/cases/case';
import { isReopening, movesFrom, type Move } from '../../../domain/cases/moves';
import { isOpen, type Status } from '../../../domain/cases/status';
import { assignCase, changeStatus } from '../../../domain/cases/work-actions';
import { directionsUrl } from '../../../domain/geo/directions';
import { t } from '../../../domain/language/translate';
import { Button, ButtonLink, ButtonRow } from '../../../ui/Button';
import { Hint } from '../../../ui/Card';
import { ErrorNote } from '../../../ui/ErrorNote';
import { Icon } from '../../../ui/Icon';
import { useAttempt } from '../../../ui/use-attempt';
import { FormButton } from '../changes/open-form';
import { categoryOf, staffName } from '../workplace/names';
import { useSendChange } from '../workplace/use-send-change';
import { useWorkplace } from '../workplace/workplace';
import styles from './case.module.css';

/** The likeliest next step is the primary one. */
export function OfficeActions({ kase }: { kase: Case }): ReactNode {
  const { status, assigneeId, organisationId } = kase;
  const workplace = useWorkplace();
  const moves = movesFrom(categoryOf(workplace, kase)?.workflow, kase, workplace.profile.role);
  const next = organisationId === null ? 'transfer' : assigneeId === null ? 'assign' : 'status';
  const look = (form: string): 'primary' | 'secondary' =>
    isOpen(status) && form === next ? 'primary' : 'secondary';

  return (
    <ButtonRow>
      {isOpen(status) && organisationId !== null && (
        <FormButton form="assign" variant={look('assign')} icon={personOutline}>
          {assigneeId === null ? t('Assign') : t('Reassign')}
        </FormButton>
      )}
      {organisationId === null && (
        <FormButton form="transfer" variant={look('transfer')} icon={arrowRedoOutline}>
          {t('Transfer')}
        </FormButton>
      )}
      {moves.some(isReopening) && (
        <FormButton form="reopen" icon={refreshOutline}>
          {t('Reopen')}
        </FormButton>
      )}
      {!moves.every(isReopening) && (
        <FormButton form="status" variant={look('status')}>
          {t('Change status')}
        </FormButton>
      )}
    </ButtonRow>
  );
}

export function JobActions({ kase, base }: { kase: Case; base: string }): ReactNode {
  const workplace = useWorkplace();
  const send = useSendChange(kase);
  const { run, isBusy, error } = useAttempt();
  const { id: caseId, status: seen, assigneeId } = kase;
  const me = workplace.profile.id;

  const take = (): void => void run(() => send(assignCase, { caseId, assigneeId: me, seen }));
  const start = (): void =>
    void run(() => send(changeStatus, { caseId, status: 'IN_PROGRESS', seen }));

  const workflow = categoryOf(workplace, kase)?.workflow;
  const moves = assigneeId === me ? movesFrom(workflow, kase, 'field_worker') : [];
  const plain = (status: Status): Move | undefined =>
    moves.find((move) => move.status === status && move.stepId === undefined);
  const [starting, resolving] = [plain('IN_PROGRESS'), plain('RESOLVED')];
  const startsAtOnce = starting && !starting.needsPhoto && !starting.needsNote;
  const hasOtherSteps = moves.some(
    (move) => move !== resolving && !(move === starting && startsAtOnce) && !isReopening(move),
  );

  if (!isOpen(seen)) {
    return (
      <ButtonRow>
        {hasOtherSteps && <FormButton form="status">{t('Change status')}</FormButton>}
        <ButtonLink href={base}>{t('Back to your jobs')}</ButtonLink>
      </ButtonRow>
    );
  }
  if (assigneeId !== null && assigneeId !== me) {
    return <Hint>{t('{name} has this job.', { name: staffName(workplace, assigneeId) })}</Hint>;
  }

  return (
    <div className={styles.jobActions}>
      <ErrorNote error={error} />
      <ButtonRow>
        {assigneeId === null && (
          <Button icon={handRightOutline} isBusy={isBusy} onClick={take}>
            {t('Take this job')}
          </Button>
        )}
        {startsAtOnce && (
          <Button icon={playOutline} isBusy={isBusy} onClick={start}>
            {seen === 'IN_PROGRESS' ? t('Resume work') : t('Start work')}
          </Button>
        )}
        {hasOtherSteps && <FormButton form="status">{t('Change status')}</FormButton>}
        {resolving && (
          <FormButton
            form="resolve"
            variant={startsAtOnce ? 'secondary' : 'primary'}
            icon={checkmarkOutline}
          >
            {t('Resolve')}
          </FormButton>
        )}
      </ButtonRow>
    </div>
  );
}

export function DirectionsLink({ kase }: { kase: Case }): ReactNode {
  const href = directionsUrl(kase.position, navigator.userAgent);
  return (
    <a className={styles.directions} href={href} target="_blank" rel="noreferrer">
      <Icon icon={navigateOutline} />
      {t('Directions')}
    </a>
  );
}
