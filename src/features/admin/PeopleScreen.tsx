import { personOutline } from 'ionicons/icons';
import { Fragment, useState, type ReactNode } from 'react';
import { ROLE_LABELS, type Profile } from '../../domain/accounts/roles';
import { t } from '../../domain/language/translate';
import type { Standings } from '../../domain/people/standing';
import { RowList } from '../../ui/Card';
import { MenuRow } from '../../ui/MenuRow';
import { Bans, Deactivations, Nominations } from '../people/standing-lists';
import { useLimits } from '../staff/workplace/use-limits';
import { byName, useOrganisations } from '../town/use-town';
import { AdminScreen } from './AdminScreen';
import { PersonSheet } from './PersonSheet';
import { useRequest } from './use-request';

export function PeopleScreen(): ReactNode {
  const members = useRequest<Profile[]>('/api/members');
  const standing = useRequest<Standings>('/api/members/standing');
  const organisations = useOrganisations();
  const { word } = useLimits();
  const [editing, setEditing] = useState<{ person?: Profile } | null>(null);

  const reload = (): void => [members, standing].forEach((each) => each.reload());
  const lists = standing.value && { standings: standing.value, onChanged: reload };

  const people = byName(members.value ?? []);
  const groupOf = ({ role, organisationId }: Profile): string =>
    role === 'admin'
      ? t('The whole town')
      : (organisations.find(({ id }) => id === organisationId)?.name ?? t('Other staff'));
  const groups = [...new Set(people.map(groupOf))].sort((a, b) => a.localeCompare(b));

  return (
    <AdminScreen
      title={t('People')}
      purpose={t(
        'Staff sign in with their email, and do their role’s work for their organisation.',
      )}
      source={members}
      add={{ label: t('Add a person'), onPress: () => setEditing({}) }}
    >
      {lists && <Nominations {...lists} />}
      {groups.map((group) => (
        <Fragment key={group}>
          <h2>{group}</h2>
          <RowList label={group}>
            {people
              .filter((person) => groupOf(person) === group)
              .map((person) => (
                <MenuRow
                  key={person.id}
                  icon={personOutline}
                  title={person.name || (person.email ?? t('No name yet'))}
                  detail={describe(person, word(person.limits))}
                  to={() => setEditing({ person })}
                />
              ))}
          </RowList>
        </Fragment>
      ))}
      {lists && <Deactivations {...lists} />}
      {lists && <Bans {...lists} />}
      {editing && <PersonSheet {...editing} onSaved={reload} onClose={() => setEditing(null)} />}
    </AdminScreen>
  );
}

function describe({ role, name, email }: Profile, limits: string): string {
  const signIn = email === null ? t('No email: signs in with a token only') : name && email;
  // A token's account is named after its role.
  const label = t(ROLE_LABELS[role]);
  return [label !== name && label, limits, signIn].filter(Boolean).join(' · ');
}
