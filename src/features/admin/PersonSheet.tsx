import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import {
  LIMITABLE_ROLES,
  ROLE_LABELS,
  STAFF_ROLES,
  type Profile,
  type Role,
} from '../../domain/accounts/roles';
import { message, t } from '../../domain/language/translate';
import { setActive } from '../../domain/people/role-actions';
import { Button } from '../../ui/Button';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { SelectField, TextField } from '../../ui/Fields';
import { useAttempt } from '../../ui/use-attempt';
import { draftOf, LimitFields, limitsIn, problemWith } from '../people/LimitFields';
import { useOrganisations } from '../town/use-town';
import { choicesOf } from './choices';
import { FormSheet } from './FormSheet';

const ROLE_HINTS: Partial<Record<Role, string>> = {
  field_worker: message('Starts and resolves the jobs that are assigned to them.'),
  office_staff: message('Assigns, updates and closes the organisation’s cases.'),
  coordinator: message(
    'Plans work for the organisation’s volunteers, approves their hours and calls them out. Sees no cases.',
  ),
  operator: message('Sends alerts and call-outs to the whole town. Sees no cases.'),
  admin: message(
    'Sees every case, sends alerts, coordinates volunteers, and sets up the town. Where there is another admin, they must agree.',
  ),
};

interface PersonSheetProps {
  /** Without one, it adds a person. */
  person?: Profile;
  onSaved: () => void;
  onClose: () => void;
}

export function PersonSheet({ person, onSaved, onClose }: PersonSheetProps): ReactNode {
  const { api, accounts } = useDevice();
  const { profile } = useLive(accounts.session);
  const organisations = useOrganisations();
  const deactivating = useAttempt();
  const [email, setEmail] = useState('');
  const [name, setName] = useState('');
  const [role, setRole] = useState<Role>(person?.role ?? 'field_worker');
  const [organisationId, setOrganisationId] = useState(person?.organisationId ?? '');
  const [draft, setDraft] = useState(draftOf(person?.limits));
  const isLimitable = LIMITABLE_ROLES.includes(role);

  async function saveAs(role: Role): Promise<void> {
    const hasOrganisation = role !== 'admin' && role !== 'citizen';
    const limits = LIMITABLE_ROLES.includes(role) ? limitsIn(draft) : null;
    const job = { role, organisationId: hasOrganisation ? organisationId : null, limits };
    if (person) await api.send('PUT', `/api/members/${encodeURIComponent(person.id)}`, job);
    else await api.send('POST', '/api/members', { ...job, email, name: name.trim() || undefined });
    onSaved();
  }

  async function deactivate({ id: accountId }: Profile): Promise<void> {
    await api.send('POST', '/api/actions', {
      kind: setActive.name,
      payload: { accountId, isActive: false },
    });
    onSaved();
    onClose();
  }

  return (
    <FormSheet
      title={person ? person.name || (person.email ?? t('No name yet')) : t('Add a person')}
      values={[email, name, role, organisationId, draft]}
      problem={isLimitable && problemWith(draft)}
      onSave={() => saveAs(role)}
      remove={person && { label: t('Remove from staff'), onPress: () => saveAs('citizen') }}
      onClose={onClose}
    >
      {!person && (
        <>
          <TextField
            label={t('Email')}
            hint={t(
              'They sign in with this address. An invitation goes there, if the server can send email.',
            )}
            type="email"
            autoComplete="off"
            value={email}
            onChange={setEmail}
            required
            autoFocus
          />
          <TextField
            label={t('Name (optional)')}
            autoComplete="off"
            value={name}
            onChange={setName}
          />
        </>
      )}
      <SelectField
        label={t('Role')}
        hint={ROLE_HINTS[role] && t(ROLE_HINTS[role])}
        options={STAFF_ROLES.map((value) => ({ value, label: t(ROLE_LABELS[value]) }))}
        value={role}
        onChange={setRole}
      />
      {role !== 'admin' && (
        <SelectField
          label={t('Organisation')}
          options={choicesOf(t('Choose an organisation'), organisations)}
          value={organisationId}
          onChange={setOrganisationId}
          required
        />
      )}
      {isLimitable && (
        <LimitFields
          personId={person?.id}
          organisationId={organisationId}
          draft={draft}
          onChange={setDraft}
        />
      )}
      {person && person.id !== profile?.id && (
        <>
          <Button
            variant="quiet"
            isBusy={deactivating.isBusy}
            onClick={() => void deactivating.run(() => deactivate(person))}
          >
            {t('Deactivate, and keep the role for later')}
          </Button>
          <ErrorNote error={deactivating.error} />
        </>
      )}
      {person && person.id === profile?.id && (
        <Note>{t('This is you. In any other role you can no longer open this page.')}</Note>
      )}
    </FormSheet>
  );
}
