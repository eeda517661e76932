import { logInOutline } from 'ionicons/icons';
import { useEffect, useRef, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { EmptyState } from '../../ui/EmptyState';
import { describeError } from '../../ui/ErrorNote';
import { Screen } from '../../ui/Screen';
import { useAttempt } from '../../ui/use-attempt';
import { useOnward } from '../../ui/use-onward';
import { agreeToShown } from '../consent/shown-versions';
import { rememberedReturnPath } from './return-path';
import { SignInLink } from './SignInLink';

export function OpenIdReturnScreen(): ReactNode {
  const { accounts, outbox } = useDevice();
  const navigate = useOnward();
  const { run, error } = useAttempt();
  // The provider's code is good for one try.
  const hasStarted = useRef(false);

  useEffect(() => {
    if (hasStarted.current) return;
    hasStarted.current = true;
    void run(async () => {
      await accounts.finishOpenId(location.href);
      await agreeToShown(outbox);
      navigate(rememberedReturnPath(), { replace: true });
    });
  }, [accounts, outbox, navigate, run]);

  return (
    <Screen title={t('Sign in')}>
      {error ? (
        <EmptyState
          icon={logInOutline}
          title={t('You are not signed in')}
          text={describeError(error)}
        >
          <SignInLink next={rememberedReturnPath()}>{t('Try again')}</SignInLink>
        </EmptyState>
      ) : (
        <EmptyState icon={logInOutline} title={t('Signing you in…')} />
      )}
    </Screen>
  );
}
