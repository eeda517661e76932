import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { derivedId } from '../../domain/actions/derived-id';
import { t } from '../../domain/language/translate';
import type { ConnectionView } from '../../domain/open311/forwarding';
import { Refused } from '../../domain/refusals/refusal';
import { Button } from '../../ui/Button';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import { SelectField, TextField } from '../../ui/Fields';
import { SwitchField } from '../../ui/SwitchField';
import { FormSheet } from '../admin/FormSheet';
import { MAX_NAME_LENGTH, nameProblem } from '../admin/NameSheet';

interface ConnectionSheetProps {
  saved?: ConnectionView;
  others: readonly ConnectionView[];
  onChange: () => void;
  onClose: () => void;
}

type TextName = 'name' | 'address' | 'apiKey' | 'jurisdictionId' | 'contactEmail';

const BLANK: Omit<ConnectionView, 'id'> = {
  name: '',
  kind: 'open311',
  address: '',
  jurisdictionId: '',
  contactEmail: '',
  sendsPrivate: false,
  hasKey: false,
};

export function ConnectionSheet({
  saved,
  others,
  onChange,
  onClose,
}: ConnectionSheetProps): ReactNode {
  const { api } = useDevice();
  const [draft, setDraft] = useState(() => ({
    id: derivedId(String(Date.now()), String(Math.random())),
    ...BLANK,
    ...saved,
    apiKey: '',
  }));
  const [isRemoving, setIsRemoving] = useState(false);
  const path = `/api/open311/connections/${draft.id}`;
  const field = (name: TextName): { value: string; onChange: (value: string) => void } => ({
    value: draft[name],
    onChange: (value) => setDraft({ ...draft, [name]: value }),
  });

  if (isRemoving) {
    return (
      <ConfirmSheet
        title={t('Remove {name}?', { name: saved?.name ?? '' })}
        confirm={t('Remove')}
        onConfirm={() => api.send('DELETE', path).then(onChange)}
        onClose={onClose}
      >
        <p>
          {t('Nothing more is sent there, and no status comes back for what they already have.')}
        </p>
      </ConfirmSheet>
    );
  }

  return (
    <FormSheet
      title={saved?.name ?? t('Add a connection')}
      values={draft}
      problem={nameProblem(
        draft.name,
        others.filter(({ id }) => id !== draft.id),
      )}
      onSave={() => api.send('PUT', path, draft).then(onChange, explainMissing)}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        hint={t('Reporters are told that their report went there.')}
        maxLength={MAX_NAME_LENGTH}
        required
        {...field('name')}
      />
      {!saved && (
        <SelectField
          label={t('Cases go by')}
          options={[
            { value: 'open311', label: t('Open311') },
            { value: 'email', label: t('Email') },
          ]}
          value={draft.kind}
          onChange={(kind) => setDraft({ ...draft, kind })}
        />
      )}
      {draft.kind === 'email' ? (
        <TextField label={t('Their email address')} type="email" required {...field('address')} />
      ) : (
        <>
          <TextField
            label={t('Open311 address')}
            hint={t(
              'Their endpoint, such as https://example.org/open311/v2, or their discovery document.',
            )}
            type="url"
            required
            {...field('address')}
          />
          <TextField
            label={t('API key')}
            hint={
              draft.hasKey
                ? t('Leave it empty to keep the saved key.')
                : t('It is never shown again.')
            }
            type="password"
            autoComplete="new-password"
            {...field('apiKey')}
          />
          <TextField
            label={t('Jurisdiction (optional)')}
            hint={t('Only for a server that serves several towns.')}
            {...field('jurisdictionId')}
          />
        </>
      )}
      <TextField
        label={t('Your office’s email (optional)')}
        hint={t('For their questions. They never learn who reported.')}
        type="email"
        {...field('contactEmail')}
      />
      <SwitchField
        label={t('Also send what is not public')}
        hint={
          draft.kind === 'email'
            ? t(
                'What callers said, the text and photos of private reports, and answers to questions.',
              )
            : t(
                'What callers said, the text of private reports, and answers to questions. An Open311 server may publish what it gets.',
              )
        }
        value={draft.sendsPrivate}
        onChange={(sendsPrivate) => setDraft({ ...draft, sendsPrivate })}
      />
      {saved && (
        <div>
          <Button variant="secondary" onClick={() => setIsRemoving(true)}>
            {t('Remove connection')}
          </Button>
        </div>
      )}
    </FormSheet>
  );
}

/** People paste the other town's home page. */
function explainMissing(error: unknown): never {
  if (!(error instanceof Refused) || error.refusal.values?.status !== 404) throw error;
  throw t(
    'No Open311 services were found there. Ask them for their endpoint, which often ends in /open311/v2, and whether it needs a jurisdiction.',
  );
}
