import { documentTextOutline, trashOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import type { Findings } from '../../domain/personal-data/findings';
import { Button } from '../../ui/Button';
import { Card, Hint, RowList } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { Form, TextField } from '../../ui/Fields';
import { MenuRow } from '../../ui/MenuRow';
import { useFormAttempt } from '../../ui/use-form-attempt';
import { formatDateTime } from '../../ui/wording';
import { DeleteSheet } from './DeleteSheet';
import { DownloadData } from './DownloadData';

export function PersonRequest(): ReactNode {
  const { api } = useDevice();
  const [text, setText] = useState('');
  const [found, setFound] = useState<Findings | null>(null);
  const { run, isBusy, error } = useFormAttempt(text);
  const find = async (): Promise<void> =>
    setFound(await api.send('POST', '/api/people/find', { text }));

  return (
    <>
      <Card title={t('When someone asks the town')}>
        <Hint>
          {t(
            'People can download and delete their data themselves. Do it for them only once you know who is asking.',
          )}
        </Hint>
        <Form onSubmit={() => void run(find)}>
          <TextField
            label={t('Their email, whole name or phone number')}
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
        {found && found.accounts.length + found.reports.length === 0 && (
          <p role="status">{t('No account, caller or imported report matches that.')}</p>
        )}
      </Card>
      {found?.accounts.map((person) => (
        <Found key={person.id} person={person} />
      ))}
      {found && found.reports.length > 0 && <FoundReports reports={found.reports} />}
    </>
  );
}

function FoundReports({ reports }: Pick<Findings, 'reports'>): ReactNode {
  return (
    <>
      <h2>{t('Imported, or taken for a caller')}</h2>
      <Hint>{t('To erase one, open its case and choose Erase its content under the report.')}</Hint>
      <RowList label={t('Imported, or taken for a caller')}>
        {reports.map(({ id, caseId, address, madeAt }) => (
          <MenuRow
            key={id}
            to={`/staff/cases/${caseId}`}
            icon={documentTextOutline}
            title={address || t('A report')}
            detail={formatDateTime(madeAt)}
          />
        ))}
      </RowList>
    </>
  );
}

function Found({
  person: { id, name, email, createdAt },
}: {
  person: Findings['accounts'][number];
}): ReactNode {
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
              'Their name, email, text and photos are erased, any role ends, and their cases stay, anonymous. It cannot be undone.',
            )}
          </p>
        </DeleteSheet>
      )}
    </Card>
  );
}
