import { checkmarkOutline, documentTextOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { OutboxEntry } from '../../../device/device';
import { useDevice, useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { ButtonLink } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { Screen } from '../../../ui/Screen';
import { SignInLink } from '../../account/SignInLink';
import { isUndecided } from '../../sync/outbox-state';
import { UnsentReport } from '../mine/UnsentReport';
import { useMyReport } from '../mine/use-my-reports';

/** Says where the report is, and never whether it opened a case or joined one. */
export function SentScreen({ actionId }: { actionId: string }): ReactNode {
  const { own, status } = useMyReport(actionId);

  if (own?.entry?.state === 'refused' && own.isUnsent) {
    return (
      <Screen title={t('Your report was not accepted')}>
        <UnsentReport entry={own.entry} />
      </Screen>
    );
  }
  if (own) return <Thanks actionId={actionId} entry={own.entry} />;
  return <Screen title={t('Report')}>{status === 'loading' ? <ListSkeleton /> : <Gone />}</Screen>;
}

function Gone(): ReactNode {
  return (
    <EmptyState
      icon={documentTextOutline}
      title={t('This report is not here')}
      text={t('It was discarded, or sent again as a new one, or made under another sign-in.')}
    >
      <ButtonLink href="/me/reports">{t('My Reports')}</ButtonLink>
    </EmptyState>
  );
}

function Thanks({ actionId, entry }: { actionId: string; entry?: OutboxEntry }): ReactNode {
  const { status, accounts } = useDevice();
  const { isOnline } = useLive(status);
  const { profile, isExpired } = useLive(accounts.session);
  const isHere = entry !== undefined && isUndecided(entry);
  const mustSignIn = isHere && (profile ? isExpired : !entry.isAnonymous);

  return (
    <Screen title={t('Thank you')}>
      <EmptyState icon={checkmarkOutline} {...wordsFor(mustSignIn, isHere && !isOnline)}>
        {mustSignIn && <SignInLink next="/me/reports">{t('Sign in to send it')}</SignInLink>}
        <ButtonLink variant={mustSignIn ? 'secondary' : 'primary'} href={`/me/reports/${actionId}`}>
          {t('See my report')}
        </ButtonLink>
        <ButtonLink variant="quiet" href="/report">
          {t('Report something else')}
        </ButtonLink>
      </EmptyState>
    </Screen>
  );
}

function wordsFor(mustSignIn: boolean, lacksSignal: boolean): { title: string; text: string } {
  if (!mustSignIn && !lacksSignal) {
    return {
      title: t('Your report is on its way'),
      text: t('You will get a notice here at each step, until it is fixed.'),
    };
  }

  const title = t('Your report is saved');
  if (!mustSignIn) {
    return {
      title,
      text: t('There is no connection now. It will be sent by itself when there is.'),
    };
  }
  return {
    title,
    text: lacksSignal
      ? t('It stays on this device. When you have a connection, sign in to send it.')
      : t(
          'It stays on this device until you sign in. That takes an email address, and no password.',
        ),
  };
}
