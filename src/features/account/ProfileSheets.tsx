import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import type { Profile } from '../../domain/accounts/roles';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import { ErrorNote } from '../../ui/ErrorNote';
import { Form, TextField } from '../../ui/Fields';
import { Sheet } from '../../ui/Sheet';
import { useFormAttempt } from '../../ui/use-form-attempt';
import { CodeForm } from './CodeForm';

export const NAME_LENGTH = 100;

interface ProfileSheetProps {
  profile: Profile;
  onClose: () => void;
}

export function NameSheet({ profile, onClose }: ProfileSheetProps): ReactNode {
  const { accounts } = useDevice();
  const [name, setName] = useState(profile.name);
  const { run, isBusy, error } = useFormAttempt(name);
  return (
    <Sheet title={t('Edit name')} onClose={onClose}>
      <Form onSubmit={() => void run(() => accounts.rename(name.trim()).then(onClose))}>
        <TextField
          label={t('Your name')}
          hint={t('It is never shown to the public.')}
          autoComplete="name"
          maxLength={NAME_LENGTH}
          autoFocus
          required
          value={name}
          onChange={setName}
        />
        <ErrorNote error={error} />
        <Button type="submit" isBusy={isBusy}>
          {t('Save')}
        </Button>
      </Form>
    </Sheet>
  );
}

export function EmailSheet({ profile, onClose }: ProfileSheetProps): ReactNode {
  const { accounts } = useDevice();
  return (
    <Sheet title={profile.email ? t('Change email') : t('Add your email')} onClose={onClose}>
      <CodeForm
        purpose="email"
        emailLabel={t('New email')}
        confirmLabel={t('Confirm')}
        request={(email) => accounts.requestEmailChange(email)}
        confirm={(email, code) => accounts.confirmEmailChange(email, code)}
        onDone={onClose}
      />
    </Sheet>
  );
}

export function SignOutSheet({ profile, onClose }: ProfileSheetProps): ReactNode {
  const { accounts, outbox } = useDevice();
  const count = useLive(outbox.entries).length;
  return (
    <ConfirmSheet
      title={t('Sign out?')}
      confirm={t('Sign out')}
      onConfirm={() => accounts.signOut()}
      onClose={onClose}
    >
      <p>
        {count === 0
          ? t(
              'Nothing is waiting to be sent. Whoever uses this device next will not see your reports.',
            )
          : t(
              '{count, plural, one {# item has not been sent. It stays on this device, for you alone, and is} other {# items have not been sent. They stay on this device, for you alone, and are}} sent when you sign in here again.',
              { count },
            )}
      </p>
      {!profile.email && (
        <ErrorNote
          error={t('This account has no email, so you may not be able to sign in again.')}
        />
      )}
    </ConfirmSheet>
  );
}
