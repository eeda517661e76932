import { trashOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { Form, TextField } from '../../ui/Fields';
import { useFormAttempt } from '../../ui/use-form-attempt';
import { formatDateTime } from '../../ui/wording';
import { DeleteSheet } from './DeleteSheet';
import { DownloadData } from './DownloadData';

/** An entry of `POST /api/people/find`. */
interface Person {
  id: string;
  name: string;
  email: string | null;
  createdAt: number;
}

export function PersonRequest(): ReactNode {
  const { api } = useDevice();
  const [text, setText] = useState('');
  const [found, setFound] = useState<Person[] | null>(null);
  const { run, isBusy, error } = useFormAttempt(text);
  const find = async (): Promise<void> =>
    setFound(await api.send('POST', '/api/people/find', { text }));

  return (
    <>
      <Card title={t('When someone asks the town')}>
        <Hint>
          {t(
            'People can download and delete their data themselves. Do it for them only once you know who is asking. For a caller or an imported report, open its case and choose Erase its content.',
          )}
        </Hint>
        <Form onSubmit={() => void run(find)}>
          <TextField
            label={t('Their email, or the whole name of someone who has none')}
            autoComplete="off"
            required
            value={text}
            onChange={(next) => {
              setText(next);
              setFound(null);
            }}
          />
          <ErrorNote error={error} />
          <div>
            <Button type="submit" variant="secondary" isBusy={isBusy}>
              {t('Find')}
            </Button>
          </div>
        </Form>
        {found?.length === 0 && <p role="status">{t('No account matches that.')}</p>}
      </Card>
      {found?.map((person) => (
        <Found key={person.id} person={person} />
      ))}
    </>
  );
}

function Found({ person: { id, name, email, createdAt } }: { person: Person }): ReactNode {
  const { api } = useDevice();
  const [step, setStep] = useState<'found' | 'asking' | 'deleted'>('found');
  const path = `/api/people/${encodeURIComponent(id)}`;
  const who = [name, email].filter(Boolean).join(' · ');

  if (step === 'deleted') return <p role="status">{t('The account is deleted.')}</p>;
  return (
    <Card title={who}>
      <Hint>{t('Account made {time}', { time: formatDateTime(createdAt) })}</Hint>
      <DownloadData path={`${path}/data`} label={t('Download their data')} />
      <Button variant="secondary" icon={trashOutline} onClick={() => setStep('asking')}>
        {t('Delete their account')}
      </Button>
      {step === 'asking' && (
        <DeleteSheet
          title={t('Delete this account?')}
          onDelete={() => api.send('DELETE', path).then(() => setStep('deleted'))}
          onClose={() => setStep('found')}
        >
          <p>{who}</p>
          <p>
            {t(
              'Their name, email, text and photos are erased, and their cases stay, anonymous. It cannot be undone.',
            )}
          </p>
        </DeleteSheet>
      )}
    </Card>
  );
}
