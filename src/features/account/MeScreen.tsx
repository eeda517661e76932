import { logOutOutline, mailOutline, personOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { useDevice, useLive } from '../../device/use-device';
import { ROLE_LABELS, type Profile } from '../../domain/accounts/roles';
import { t } from '../../domain/language/translate';
import { Hint, RowList } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { Icon } from '../../ui/Icon';
import { MenuRow } from '../../ui/MenuRow';
import { Screen } from '../../ui/Screen';
import { useOnward } from '../../ui/use-onward';
import { ConsentPrompt } from '../consent/ConsentPrompt';
import { useOrganisations } from '../town/use-town';
import { GuestCard } from './GuestCard';
import styles from './MeScreen.module.css';
import { EmailSheet, NameSheet, SignOutSheet } from './ProfileSheets';
import { SignInLink } from './SignInLink';

/** `children` are the rows that modules add. */
export function MeScreen({ children }: { children: ReactNode }): ReactNode {
  const { profile, isExpired } = useLive(useDevice().accounts.session);
  return (
    <Screen title={t('Me')}>
      {profile ? <Identity profile={profile} /> : <GuestCard />}
      {isExpired && (
        <ErrorNote
          error={t('Your sign-in has expired. Nothing is lost: sign in again to carry on.')}
        >
          <SignInLink>{t('Sign in again')}</SignInLink>
        </ErrorNote>
      )}
      <ConsentPrompt />
      <RowList>{children}</RowList>
      {profile && <AccountMenu key={profile.id} profile={profile} />}
    </Screen>
  );
}

function Identity({ profile }: { profile: Profile }): ReactNode {
  const organisation = useOrganisations().find(({ id }) => id === profile.organisationId);
  const [initial] = profile.name;
  return (
    <div className={styles.identity}>
      <span className={styles.avatar} aria-hidden="true">
        {initial?.toLocaleUpperCase() ?? <Icon icon={personOutline} />}
      </span>
      <div>
        <h2>{profile.name || t('Welcome')}</h2>
        <Hint>
          {[t(ROLE_LABELS[profile.role]), organisation?.name].filter(Boolean).join(' · ')}
        </Hint>
      </div>
    </div>
  );
}

/** The open sheet is in the address, so that it is still there after a trip to the email app. */
function AccountMenu({ profile }: { profile: Profile }): ReactNode {
  const [query, setQuery] = useSearchParams();
  const navigate = useOnward();
  const edit = query.get('edit');
  const open = (name: string) => () => setQuery({ edit: name }, { replace: true });
  const nextPath = query.get('then') === 'setup' ? '/staff/town' : '/me';
  const sheet = { profile, onClose: () => navigate(nextPath, { replace: true }) };

  return (
    <>
      <RowList label={t('Account')}>
        <MenuRow
          icon={personOutline}
          title={t('Edit name')}
          detail={profile.name}
          to={open('name')}
        />
        <MenuRow
          icon={mailOutline}
          title={profile.email ? t('Change email') : t('Add your email')}
          detail={profile.email ?? t('You need it to sign in again')}
          to={open('email')}
        />
        <MenuRow icon={logOutOutline} title={t('Sign out')} to={open('sign-out')} />
      </RowList>
      {edit === 'name' && <NameSheet {...sheet} />}
      {edit === 'email' && <EmailSheet {...sheet} />}
      {edit === 'sign-out' && <SignOutSheet {...sheet} />}
    </>
  );
}
