import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import type { Organisation } from '../../domain/town/town';
import { Applications } from '../organisations/Applications';
import { Communities } from '../organisations/Communities';
import { AdminScreen } from './AdminScreen';
import type { Editing } from './Changes';
import { NEW_ORGANISATION, OrganisationList } from './OrganisationList';
import { useSetup } from './use-setup';

export function OrganisationsScreen(): ReactNode {
  const setup = useSetup();
  const [editing, setEditing] = useState<Editing<Organisation> | null>(null);

  return (
    <AdminScreen
      title={t('Organisations')}
      purpose={t('The offices and companies that handle cases. Each sees only its own.')}
      source={setup}
      add={{ label: t('Add an organisation'), onPress: () => setEditing(NEW_ORGANISATION) }}
    >
      <Applications />
      <h2>{t('Working with the town')}</h2>
      <OrganisationList setup={setup} editing={editing} onEdit={setEditing} />
      <Communities changes={setup} />
    </AdminScreen>
  );
}
