import { arrowRedoOutline, gitMergeOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Case } from '../../../domain/cases/case';
import { unmergeCase } from '../../../domain/cases/office-actions';
import { t } from '../../../domain/language/translate';
import { Button, ButtonLink, ButtonRow } from '../../../ui/Button';
import { Card, Hint } from '../../../ui/Card';
import { ErrorNote } from '../../../ui/ErrorNote';
import { useAttempt } from '../../../ui/use-attempt';
import { FormButton } from '../changes/open-form';
import { caseName, reportCountText } from '../workplace/names';
import { useSendChange } from '../workplace/use-send-change';
import { useWorkplace } from '../workplace/workplace';
import styles from './case.module.css';
import { WaitingBadge } from './CaseBadges';

interface MergingProps {
  kase: Case;
  base: string;
}

/** The cases merged into this one, and the ways to hand it on. */
export function Duplicates({ kase, base }: MergingProps): ReactNode {
  const workplace = useWorkplace();
  const send = useSendChange(kase);
  const { run, isBusy, error } = useAttempt();

  return (
    <Card title={t('Duplicates and routing')}>
      {kase.mergedIds.map((caseId) => {
        const merged = workplace.casesById.get(caseId);
        const brought = kase.evidence.filter(
          ({ via, type }) => via[0] === caseId && type === 'REPORT',
        );
        return (
          <div key={caseId} className={styles.spread}>
            <div>
              {merged ? (
                <Link href={`${base}/${caseId}`}>{caseName(workplace, merged)}</Link>
              ) : (
                t('An earlier case')
              )}
              <Hint>
                {t('Merged in, with {reports}', { reports: reportCountText(brought.length) })}
              </Hint>
            </div>
            <Button
              variant="secondary"
              isBusy={isBusy}
              onClick={() => void run(() => send(unmergeCase, { caseId }))}
            >
              {t('Unmerge')}
            </Button>
          </div>
        );
      })}
      <ErrorNote error={error} />
      <ButtonRow>
        <FormButton form="merge" icon={gitMergeOutline}>
          {t('Merge')}
        </FormButton>
        {kase.organisationId !== null && (
          <FormButton form="transfer" icon={arrowRedoOutline}>
            {t('Transfer')}
          </FormButton>
        )}
      </ButtonRow>
    </Card>
  );
}

export function MergedAway({ kase, intoId, base }: MergingProps & { intoId: string }): ReactNode {
  const workplace = useWorkplace();
  const send = useSendChange(kase);
  const { run, isBusy, error } = useAttempt();
  const holder = workplace.casesById.get(intoId);

  return (
    <Card title={t('This case was merged into another')}>
      <p>
        {holder
          ? t('Its reports are now with {other}.', { other: caseName(workplace, holder) })
          : t('Its reports went with it.')}{' '}
        <WaitingBadge id={kase.id} />
      </p>
      <ErrorNote error={error} />
      <ButtonRow>
        <ButtonLink href={`${base}/${intoId}`}>{t('Open that case')}</ButtonLink>
        {workplace.profile.role !== 'field_worker' && !holder?.mergedInto && (
          <Button
            variant="secondary"
            isBusy={isBusy}
            onClick={() => void run(() => send(unmergeCase, { caseId: kase.id }))}
          >
            {t('Unmerge')}
          </Button>
        )}
      </ButtonRow>
    </Card>
  );
}
