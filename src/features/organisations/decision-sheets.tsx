import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { ROLE_LABELS } from '../../domain/accounts/roles';
import { t } from '../../domain/language/translate';
import {
  APPLICATION_LIMITS,
  MEMBER_ROLES,
  type ApplicationForAdmin,
} from '../../domain/organisations/application';
import { verifyApplication } from '../../domain/organisations/application-actions';
import { Note } from '../../ui/ErrorNote';
import { SelectField, TextArea } from '../../ui/Fields';
import { FormSheet } from '../admin/FormSheet';
import { NameField, nameProblem } from '../admin/NameSheet';
import { useOrganisations } from '../town/use-town';
import { KindField } from './KindField';

interface DecisionProps {
  application: ApplicationForAdmin;
  onClose: () => void;
}

export function VerifySheet({ application, onClose }: DecisionProps): ReactNode {
  const { id, applicant } = application;
  const { api } = useDevice();
  const organisations = useOrganisations();
  const [name, setName] = useState(application.name);
  const [kind, setKind] = useState(application.kind);
  const [role, setRole] = useState<(typeof MEMBER_ROLES)[number]>(
    kind === 'charity' ? 'coordinator' : 'office_staff',
  );
  const present = organisations.find((each) => each.id === applicant.organisationId);
  const payload = { id, name, kind, role };

  return (
    <FormSheet
      title={t('Verify the organisation')}
      values={payload}
      problem={nameProblem(name, organisations)}
      submit={t('Verify')}
      onSave={() => api.send('POST', '/api/actions', { kind: verifyApplication.name, payload })}
      onClose={onClose}
    >
      <NameField value={name} onChange={setName} />
      <KindField value={kind} onChange={setKind} />
      {applicant.role === 'admin' ? (
        <Note>{t('The applicant is an admin, and stays one.')}</Note>
      ) : (
        <SelectField
          label={t('The applicant’s role')}
          hint={
            role === 'operator'
              ? t('An operator can send alerts to the whole town.')
              : t('They become its first member. It gets no cases until a route leads to it.')
          }
          options={MEMBER_ROLES.map((value) => ({ value, label: t(ROLE_LABELS[value]) }))}
          value={role}
          onChange={setRole}
        />
      )}
      {present && (
        <Note>
          {t('The applicant works for {organisation} now, and will leave it.', {
            organisation: present.name,
          })}
        </Note>
      )}
    </FormSheet>
  );
}

export function DeclineSheet({ application: { id }, onClose }: DecisionProps): ReactNode {
  const { api } = useDevice();
  const [reason, setReason] = useState('');
  return (
    <FormSheet
      title={t('Decline the application')}
      values={reason}
      problem={reason.trim() === '' && t('Give a reason.')}
      submit={t('Decline')}
      onSave={() => api.send('POST', `/api/applications/${id}/decline`, { reason })}
      onClose={onClose}
    >
      <TextArea
        label={t('Reason')}
        hint={t('The applicant reads this, and can apply again.')}
        maxLength={APPLICATION_LIMITS.textLength}
        value={reason}
        onChange={setReason}
        required
        autoFocus
      />
    </FormSheet>
  );
}
