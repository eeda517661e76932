import { businessOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { newIdFor } from '../../domain/town/new-id';
import type { Organisation } from '../../domain/town/town';
import { saveOrganisation } from '../../domain/town/town-actions';
import { RowList } from '../../ui/Card';
import { MenuRow } from '../../ui/MenuRow';
import { AdminScreen } from './AdminScreen';
import { RefusedChanges, WaitingBadge, type Editing } from './Changes';
import { NameSheet } from './NameSheet';
import { useSetup } from './use-setup';

export function OrganisationsScreen(): ReactNode {
  const setup = useSetup();
  const { organisations, routes } = setup;
  const [editing, setEditing] = useState<Editing<Organisation> | null>(null);
  const waiting = setup.waiting(saveOrganisation);

  function save(name: string): Promise<void> {
    const id = editing?.payload.id || newIdFor(name, organisations);
    return setup.send(saveOrganisation, { id, name }, editing?.mends);
  }

  return (
    <AdminScreen
      title={t('Organisations')}
      purpose={t('The offices and companies that handle cases. Each sees only its own.')}
      source={setup}
      add={{
        label: t('Add an organisation'),
        onPress: () => setEditing({ payload: { id: '', name: '' } }),
      }}
    >
      <RefusedChanges
        changes={setup.refused(saveOrganisation)}
        nameOf={({ name }) => name}
        onMend={setEditing}
      />
      <RowList label={t('Organisations')}>
        {organisations.map((organisation) => (
          <MenuRow
            key={organisation.id}
            icon={businessOutline}
            title={organisation.name}
            detail={t('{count, plural, =0 {No route leads here} one {# route} other {# routes}}', {
              count: routes.filter((route) => route.organisationId === organisation.id).length,
            })}
            badge={waiting.some(({ id }) => id === organisation.id) && <WaitingBadge />}
            to={() => setEditing({ payload: organisation })}
          />
        ))}
      </RowList>
      {editing && (
        <NameSheet
          title={editing.payload.id ? t('Rename the organisation') : t('Add an organisation')}
          name={editing.payload.name}
          others={organisations.filter(({ id }) => id !== editing.payload.id)}
          onSave={save}
          onClose={() => setEditing(null)}
        />
      )}
    </AdminScreen>
  );
}
