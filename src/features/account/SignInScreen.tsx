import { cloudOfflineOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { Link, Redirect, useSearchParams } from 'wouter';
import { useDevice, useLive } from '../../device/use-device';
import { emailInLink } from '../../domain/accounts/sign-in-link';
import { currentTexts } from '../../domain/consent/terms';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { Screen } from '../../ui/Screen';
import { useAttempt } from '../../ui/use-attempt';
import { ConsentLine } from '../consent/ConsentLine';
import { agreeToShown, rememberShown } from '../consent/shown-versions';
import { useConsent } from '../consent/use-consent';
import { isReportAction } from '../reports/case-wording';
import { CodeForm } from './CodeForm';
import { ForgetGuest } from './GuestCard';
import { rememberReturnPath, returnPath } from './return-path';

export function SignInScreen(): ReactNode {
  const { accounts, settings, status, outbox } = useDevice();
  const { profile, anonymousId, isExpired } = useLive(accounts.session);
  const { isOnline } = useLive(status);
  const waitingCount = useLive(outbox.entries).filter(
    ({ action, state, isAnonymous }) =>
      state === 'waiting' && !isAnonymous && isReportAction(action),
  ).length;
  const consent = useConsent();
  // What a guest agreed to may have been someone else's doing, on a shared phone.
  const toAgree = profile ? consent.toAgree : currentTexts(consent.texts.items);
  const openId = useLive(settings)?.openId;
  const next = returnPath(useSearchParams()[0].get('next'));
  const leaving = useAttempt();

  async function startOpenId(): Promise<void> {
    rememberReturnPath(next);
    rememberShown(toAgree);
    await accounts.startOpenId();
  }

  async function signIn(email: string, code: string): Promise<void> {
    rememberShown(toAgree);
    await accounts.signInWithCode(email, code);
    await agreeToShown(outbox);
  }

  if (profile && !isExpired) return <Redirect to={next} replace />;
  return (
    <Screen title={t('Sign in')} back={next.startsWith('/staff') ? '/me' : next}>
      {!isOnline && (
        <Note icon={cloudOfflineOutline}>
          {t('Signing in needs a connection. Nothing is lost until then.')}
        </Note>
      )}
      {/[?&]wish=/.test(next) && (
        <Note>{t('Sign in to offer your help. Your answer is sent as soon as you have.')}</Note>
      )}
      {profile?.email && (
        <Note>
          {t('Your sign-in has expired. Sign in as {email} to carry on.', { email: profile.email })}
        </Note>
      )}
      {!profile && waitingCount > 0 && (
        <Note>
          <p>
            {t(
              '{count, plural, one {Your report is} other {Your # reports are}} sent as soon as you have signed in.',
              { count: waitingCount },
            )}
          </p>
          <Link href="/me/reports">{t('On a shared phone? See what will be sent')}</Link>
        </Note>
      )}
      {anonymousId && (
        <Note>
          <p>{t('The reports that were sent from this device as a guest join your account.')}</p>
          <ForgetGuest />
        </Note>
      )}
      <Card title={t('No password needed')}>
        <CodeForm
          purpose="sign-in"
          givenEmail={emailInLink(location.hash)}
          emailLabel={t('Email')}
          confirmLabel={t('Sign in')}
          request={(email) => accounts.requestCode(email)}
          confirm={signIn}
        >
          <ConsentLine lead={t('By signing in, you agree to the town’s:')} texts={toAgree} />
        </CodeForm>
      </Card>
      {openId && (
        <Button
          variant="secondary"
          isBusy={leaving.isBusy}
          onClick={() => void leaving.run(startOpenId)}
        >
          {t('Continue with {provider}', { provider: openId.name })}
        </Button>
      )}
      <ErrorNote error={leaving.error} />
      <Hint>
        {t(
          'New here? Signing in makes your account. Your name and email are never shown to the public.',
        )}
      </Hint>
    </Screen>
  );
}
