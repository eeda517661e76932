import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { DOCUMENT_TITLES, DOCUMENTS, textId } from '../../domain/consent/terms';
import { t } from '../../domain/language/translate';
import { Button, ButtonLink } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import { formatDateTime } from '../../ui/wording';
import styles from './consent.module.css';
import { Agreeing } from './ConsentPrompt';
import type { OwnConsent } from './use-consent';

/** What a person has agreed to and when, newest first, and the way to change their mind. */
export function MyConsent({ consent }: { consent: OwnConsent }): ReactNode {
  const { steps, toAgree, hasAccount, status } = consent;
  const [isWithdrawing, setWithdrawing] = useState(false);
  const last = steps.at(-1)?.type;

  return (
    <Card title={t('Your consent')}>
      {steps.length === 0 && <p>{describeNone(consent)}</p>}
      {steps.length > 0 && (
        <ul className={styles.steps}>
          {steps.map((step, at) => <Step key={at} step={step} />).reverse()}
        </ul>
      )}
      {last === 'withdrawn' && (
        <ButtonLink variant="secondary" href="/me/data">
          {t('Download or delete my data')}
        </ButtonLink>
      )}
      {hasAccount && status === 'ready' && toAgree.length > 0 && <Agreeing consent={consent} />}
      {last === 'agreed' && (
        <Button variant="quiet" onClick={() => setWithdrawing(true)}>
          {t('Withdraw my consent')}
        </Button>
      )}
      {isWithdrawing && (
        <WithdrawSheet onConfirm={consent.withdraw} onClose={() => setWithdrawing(false)} />
      )}
    </Card>
  );
}

function describeNone({ hasAccount, status }: OwnConsent): string {
  if (!hasAccount) return t('You are asked when you first sign in or send something.');
  return status === 'ready'
    ? t('You have not agreed to anything yet.')
    : t('It will appear once there is a connection.');
}

function Step({ step }: { step: OwnConsent['steps'][number] }): ReactNode {
  const date = formatDateTime(step.at);
  const versions = step.type === 'agreed' ? step.versions : {};
  return (
    <li>
      <strong>
        {step.type === 'agreed' ? t('Agreed {date}', { date }) : t('Withdrawn {date}', { date })}
      </strong>
      {DOCUMENTS.map((document) => {
        const version = versions[document];
        const title = t(DOCUMENT_TITLES[document]);
        return (
          version && (
            <p key={document} className={styles.links}>
              <Link href={`/me/terms/${textId(document, version)}`}>
                {t('{title}, version {version, number}', { title, version })}
              </Link>
            </p>
          )
        );
      })}
      {step.isWaiting && <Hint>{t('Waiting to be sent')}</Hint>}
    </li>
  );
}

function WithdrawSheet(props: { onConfirm(): Promise<unknown>; onClose(): void }): ReactNode {
  return (
    <ConfirmSheet title={t('Withdraw your consent?')} confirm={t('Withdraw')} {...props}>
      <p>
        {t(
          'The town records that you have withdrawn it. You still get alerts, and can read everything. Sending another report, or signing in again, asks you to agree anew.',
        )}
      </p>
      <p>
        {t(
          'Withdrawing deletes nothing. Your account, your reports and the emails that you chose stay until you remove them.',
        )}
      </p>
      <Link href="/me/data">{t('Download or delete my data')}</Link>
    </ConfirmSheet>
  );
}
