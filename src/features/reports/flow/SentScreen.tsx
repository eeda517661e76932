import { checkmarkOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { ButtonLink } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { Screen } from '../../../ui/Screen';
import { SignInLink } from '../../account/SignInLink';
import { isUndecided } from '../../sync/outbox-state';

/** Says where the report is, and never whether it opened a case or joined one. */
export function SentScreen({ actionId }: { actionId: string }): ReactNode {
  const { status, accounts, outbox } = useDevice();
  const { isOnline } = useLive(status);
  const { profile, isExpired } = useLive(accounts.session);
  const isHere = useLive(outbox.entries).some(
    (entry) => entry.action.id === actionId && isUndecided(entry),
  );
  const mustSignIn = isHere && (!profile || isExpired);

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
