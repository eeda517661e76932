import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button, ButtonRow } from '../../ui/Button';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { Form, TextField } from '../../ui/Fields';
import { useFormAttempt } from '../../ui/use-form-attempt';
import { useKept } from '../sync/use-kept';

interface CodeFormProps {
  /** Names what is kept, so that signing in and changing the email do not mix. */
  purpose: string;
  emailLabel: string;
  /** An address that the person came with. It wins over another that a code was sent to. */
  givenEmail?: string;
  confirmLabel: string;
  request: (email: string) => Promise<void>;
  confirm: (email: string, code: string) => Promise<void>;
  onDone?: () => void;
  /** Stands above the button, at both steps. */
  children?: ReactNode;
}

/** About as long as a code lasts. The next person at a shared phone does not find the address. */
const REMEMBERED_MS = 10 * 60_000;

/** An email address, then the code sent to it. Fetching the code may kill the page, so it resumes. */
export function CodeForm(props: CodeFormProps): ReactNode {
  const { purpose, emailLabel, confirmLabel, request, confirm, onDone, children } = props;
  const { settings, keeping } = useDevice();
  const name = `code-for-${purpose}`;
  const sendsEmail = useLive(settings)?.sendsEmail ?? true;
  const kept = useKept<{ v: 1; email: string; at: number }>(name);
  const [openedAt] = useState(Date.now);
  const { givenEmail = '' } = props;
  const isOvertaken = givenEmail !== '' && kept.value?.email !== givenEmail;
  const since = isOvertaken ? openedAt : openedAt - REMEMBERED_MS;
  const sentTo = kept.value && kept.value.at >= since ? kept.value.email : null;
  const [email, setEmail] = useState(givenEmail);
  const [code, setCode] = useState('');
  const [isResent, setResent] = useState(false);
  const { run, isBusy, error } = useFormAttempt([email, code]);

  async function send(to: string): Promise<void> {
    await request(to);
    setCode('');
    setResent(sentTo !== null);
    await kept.keep({ v: 1, email: to, at: Date.now() });
  }

  async function finish(to: string): Promise<void> {
    // Forgotten first: after signing in, what is kept belongs to another account.
    await keeping.write(name, undefined);
    await confirm(to, code.replace(/[\s-]/g, '')).catch(async (refused: unknown) => {
      await keeping.write(name, kept.value);
      throw refused;
    });
    onDone?.();
  }

  if (kept.isLoading) return null;
  if (sentTo === null) {
    return (
      <Form key="email" onSubmit={() => void run(() => send(email.trim()))}>
        <TextField
          label={emailLabel}
          type="email"
          autoComplete="email"
          maxLength={254}
          required
          value={email}
          onChange={setEmail}
        />
        {children}
        <ErrorNote error={error} />
        <Button type="submit" isBusy={isBusy}>
          {t('Send me a code')}
        </Button>
      </Form>
    );
  }

  return (
    <Form key="code" onSubmit={() => void run(() => finish(sentTo))}>
      <p role="status">
        {isResent
          ? t('Enter the new code for {email}.', { email: sentTo })
          : t('Enter the code for {email}.', { email: sentTo })}
      </p>
      {!sendsEmail && (
        <Note>{t('This server sends no email. The code is in its log: ask whoever runs it.')}</Note>
      )}
      <TextField
        label={t('Code')}
        hint={sendsEmail ? t('It is in your email. Look in the spam folder too.') : undefined}
        inputMode="numeric"
        autoComplete="one-time-code"
        maxLength={20}
        autoFocus
        required
        value={code}
        onChange={setCode}
      />
      {children}
      <ErrorNote error={error} />
      <Button type="submit" isBusy={isBusy}>
        {confirmLabel}
      </Button>
      <ButtonRow>
        <Button variant="quiet" onClick={() => void run(() => send(sentTo))}>
          {t('Send a new code')}
        </Button>
        <Button variant="quiet" onClick={() => void run(() => kept.keep(undefined))}>
          {t('Use another address')}
        </Button>
      </ButtonRow>
    </Form>
  );
}
