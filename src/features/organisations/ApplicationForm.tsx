import { useState, type ReactNode } from 'react';
import { isRefused } from '../../device/network/connection';
import { useDevice, useLive } from '../../device/use-device';
import { MINUTE_MS } from '../../domain/actions/clock';
import { t } from '../../domain/language/translate';
import { APPLICATION_LIMITS, type Particulars } from '../../domain/organisations/application';
import { Button } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { Form, TextArea, TextField } from '../../ui/Fields';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { useFormAttempt } from '../../ui/use-form-attempt';
import { useKept } from '../sync/use-kept';
import { DocumentField, type ChosenDocument } from './DocumentField';
import { KindField } from './KindField';

/** The largest document, on a weak mobile signal. */
const UPLOAD_MS = 10 * MINUTE_MS;
const BLANK: Particulars = { name: '', kind: 'contractor', purpose: '' };

interface ApplicationFormProps {
  /** What the form starts with. */
  earlier?: Particulars;
  onSent: () => void;
}

/** What is typed stays on the device until the server has it. */
export function ApplicationForm({ earlier, onSent }: ApplicationFormProps): ReactNode {
  const { api, accounts } = useDevice();
  const { profile } = useLive(accounts.session);
  const draft = useKept<Particulars>('application-draft');
  const { name, kind, purpose } = draft.value ?? earlier ?? BLANK;
  const [document, setDocument] = useState<ChosenDocument>();
  const [isSent, setSent] = useState(false);
  const attempt = useFormAttempt([name, kind, purpose, document?.name, document?.base64.length]);
  if (draft.isLoading || isSent) return <ListSkeleton />;

  const keep = (next?: Particulars): void => void draft.keep(next).catch(() => undefined);
  const change = (changes: Partial<Particulars>): void => keep({ name, kind, purpose, ...changes });

  async function send(): Promise<void> {
    if (!name.trim()) throw t('Give it a name.');
    if (!purpose.trim()) throw t('Say what it does.');
    if (!document) throw t('Choose the document that shows who you are.');
    try {
      const body = { name, kind, purpose, document: document.base64 };
      await api.send('POST', '/api/applications', body, UPLOAD_MS);
    } catch (error) {
      // An earlier try arrived, and only its answer was lost.
      if (isRefused(error, 'application_waiting')) onSent();
      throw error;
    }
    setSent(true);
    keep(undefined);
    onSent();
  }

  return (
    <Card title={t('Your organisation')}>
      <Hint>
        {t(
          'An admin of the town checks your document. Once it is verified, the organisation’s name is public and you are its first member.',
        )}
      </Hint>
      {profile?.organisationId && (
        <Note>
          {t('A person works for one organisation, so you would leave your present one.')}
        </Note>
      )}
      <Form onSubmit={() => void (attempt.isBusy || attempt.run(send))}>
        <TextField
          label={t('Name of the organisation')}
          autoComplete="organization"
          maxLength={APPLICATION_LIMITS.nameLength}
          value={name}
          onChange={(name) => change({ name })}
          required
        />
        <KindField value={kind} onChange={(kind) => change({ kind })} />
        <TextArea
          label={t('What it does')}
          maxLength={APPLICATION_LIMITS.textLength}
          value={purpose}
          onChange={(purpose) => change({ purpose })}
          required
        />
        <DocumentField value={document} onChange={setDocument} />
        <ErrorNote error={attempt.error} />
        <Button type="submit" isBusy={attempt.isBusy}>
          {t('Send the application')}
        </Button>
      </Form>
    </Card>
  );
}
