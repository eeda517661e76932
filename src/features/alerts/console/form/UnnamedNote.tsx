import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '../../../../domain/language/translate';
import { DEFAULT_TOWN_NAME } from '../../../../domain/town/town';
import { Note } from '../../../../ui/ErrorNote';
import { useWorkplace } from '../../../staff/workplace/workplace';
import { useAuthority } from '../../use-authority';

/** For as long as alerts would go out under the app's own name. */
export function UnnamedNote(): ReactNode {
  const { name } = useAuthority();
  const isAdmin = useWorkplace().profile.role === 'admin';
  if (name !== DEFAULT_TOWN_NAME) return null;

  return (
    <Note>
      <p>
        {t('People will read “From {name}”, since the authority has no name yet.', { name })}{' '}
        {isAdmin ? (
          <Link href="/staff/alerts/authority">{t('Name the authority')}</Link>
        ) : (
          t('An admin can name it under Alerts, Authority.')
        )}
      </p>
    </Note>
  );
}
