import { businessOutline, shieldCheckmarkOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { newIdFor } from '../../domain/town/new-id';
import type { Organisation } from '../../domain/town/town';
import { saveOrganisation } from '../../domain/town/town-actions';
import { RowList } from '../../ui/Card';
import { MenuRow } from '../../ui/MenuRow';
import { Badge } from '../../ui/StatusBadge';
import { KindField } from '../organisations/KindField';
import { KIND_LABELS } from '../organisations/organisation-wording';
import { RefusedChanges, WaitingBadge, type Editing } from './Changes';
import { FormSheet } from './FormSheet';
import { NameField, nameProblem } from './NameSheet';
import type { Setup } from './use-setup';

export const NEW_ORGANISATION: Editing<Organisation> = { payload: { id: '', name: '' } };

interface OrganisationListProps {
  setup: Setup;
  editing: Editing<Organisation> | null;
  onEdit: (editing: Editing<Organisation> | null) => void;
}

export function OrganisationList({ setup, editing, onEdit }: OrganisationListProps): ReactNode {
  const waiting = setup.waiting(saveOrganisation);
  const describe = ({ id, kind = 'department' }: Organisation): string =>
    t('{kind} · {count, plural, =0 {No route leads here} one {# route} other {# routes}}', {
      kind: t(KIND_LABELS[kind]),
      count: setup.routes.filter(({ organisationId }) => organisationId === id).length,
    });

  return (
    <>
      <RefusedChanges
        changes={setup.refused(saveOrganisation)}
        nameOf={({ name }) => name}
        onMend={onEdit}
      />
      <RowList label={t('Organisations')}>
        {setup.organisations.map((organisation) => (
          <MenuRow
            key={organisation.id}
            icon={businessOutline}
            title={organisation.name}
            detail={describe(organisation)}
            badge={
              waiting.some(({ id }) => id === organisation.id) ? (
                <WaitingBadge />
              ) : (
                organisation.verifiedAt && <VerifiedBadge />
              )
            }
            to={() => onEdit({ payload: organisation })}
          />
        ))}
      </RowList>
      {editing && (
        <OrganisationSheet setup={setup} editing={editing} onClose={() => onEdit(null)} />
      )}
    </>
  );
}

function VerifiedBadge(): ReactNode {
  return (
    <Badge tone="accent" icon={shieldCheckmarkOutline}>
      {t('Verified')}
    </Badge>
  );
}

function OrganisationSheet(props: {
  setup: Setup;
  editing: Editing<Organisation>;
  onClose: () => void;
}): ReactNode {
  const { setup, editing, onClose } = props;
  const [name, setName] = useState(editing.payload.name);
  const [kind, setKind] = useState(editing.payload.kind ?? 'department');
  const others = setup.organisations.filter(({ id }) => id !== editing.payload.id);

  function save(): Promise<void> {
    const id = editing.payload.id || newIdFor(name.trim(), others);
    return setup.send(saveOrganisation, { id, name: name.trim(), kind }, editing.mends);
  }

  return (
    <FormSheet
      title={editing.payload.id ? t('Edit the organisation') : t('Add an organisation')}
      values={name}
      problem={nameProblem(name, others)}
      onSave={save}
      onClose={onClose}
    >
      <NameField value={name} onChange={setName} />
      <KindField value={kind} onChange={setKind} />
    </FormSheet>
  );
}
