import type { ReactNode } from 'react';
import { DOCUMENT_TITLES } from '../../domain/consent/terms';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { useAttempt } from '../../ui/use-attempt';
import { ConsentLine } from './ConsentLine';
import { useConsent, type OwnConsent } from './use-consent';

/** Asks again after a new version. It is a card among others, and stands in nobody's way. */
export function ConsentPrompt(): ReactNode {
  const consent = useConsent();
  if (!consent.isAsked) return null;

  const isNew = consent.steps.length === 0;
  return (
    <Card title={isNew ? t('Please read the town’s terms') : t('The town’s terms have changed')}>
      {consent.toAgree.map(
        ({ id, document, changes }) =>
          !isNew &&
          changes && (
            <p key={id}>
              {t('{document}: {changes}', { document: t(DOCUMENT_TITLES[document]), changes })}
            </p>
          ),
      )}
      <Agreeing consent={consent} />
    </Card>
  );
}

export function Agreeing({ consent }: { consent: OwnConsent }): ReactNode {
  const { run, isBusy, error } = useAttempt();
  return (
    <>
      <ConsentLine lead={t('Read before you agree:')} texts={consent.toAgree} />
      <ErrorNote error={error} />
      <Button variant="secondary" isBusy={isBusy} onClick={() => void run(consent.agree)}>
        {t('I agree')}
      </Button>
    </>
  );
}
