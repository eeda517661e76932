import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { takesReports } from '../../domain/town/category';
import { Button } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import { useCategories } from '../town/use-town';
import { SignInLink } from './SignInLink';

export function GuestCard(): ReactNode {
  const { anonymousId } = useLive(useDevice().accounts.session);
  const takesGuests = useCategories().some((each) => each.allowsAnonymous && takesReports(each));
  const invitation = takesGuests
    ? t('Some reports need no sign-in. Sign in to send the others, and to follow yours anywhere.')
    : t('Sign in to send reports and to hear when they are fixed.');

  return (
    <Card title={t('You are a guest')}>
      <p>
        {anonymousId
          ? t('Your reports can be followed on this device alone. Sign in to keep them for good.')
          : invitation}
      </p>
      <SignInLink>{t('Sign in')}</SignInLink>
      {anonymousId && <ForgetGuest />}
    </Card>
  );
}

/** For a shared phone, and for someone who wants their reports never to be tied to their name. */
export function ForgetGuest(): ReactNode {
  const { accounts, outbox } = useDevice();
  const isUnderWay = useLive(outbox.entries).some(
    ({ state, isAnonymous }) => isAnonymous || state === 'photos',
  );
  const [isAsking, setAsking] = useState(false);

  async function forget(): Promise<void> {
    if (isUnderWay) throw t('Something is still on its way. Try again once it has been sent.');
    await accounts.signOut();
  }

  return (
    <>
      <Button variant="quiet" onClick={() => setAsking(true)}>
        {t('Forget these reports')}
      </Button>
      {isAsking && (
        <ConfirmSheet
          title={t('Forget these reports?')}
          confirm={t('Forget them')}
          onConfirm={forget}
          onClose={() => setAsking(false)}
        >
          <p>
            {t(
              'The town keeps them and still deals with them. Nobody can follow them, delete them or add them to an account after this.',
            )}
          </p>
        </ConfirmSheet>
      )}
    </>
  );
}
