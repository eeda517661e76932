import { businessOutline, cloudOfflineOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { isRefused } from '../../device/network/connection';
import { useDevice, useFeed, useLive } from '../../device/use-device';
import { NOTICES } from '../../domain/feeds/feed-doc';
import { INBOX_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import type { ApplicationView } from '../../domain/organisations/application';
import { Button, ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { Screen } from '../../ui/Screen';
import { SignInLink } from '../account/SignInLink';
import { useRequest } from '../admin/use-request';
import { ApplicationForm } from './ApplicationForm';
import { OwnApplication } from './OwnApplication';

export function ApplyArea(): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  return (
    <Screen title={t('Apply as an organisation')} back="/me">
      {profile?.email ? (
        <OwnApplications key={profile.id} />
      ) : (
        <EmptyState
          icon={businessOutline}
          title={t('Work with the town')}
          text={t(
            'A verified organisation can be given cases or organise volunteers. To apply, you need an account with an email address, so that the town can answer you.',
          )}
        >
          {profile ? (
            <ButtonLink href="/me?edit=email">{t('Add your email')}</ButtonLink>
          ) : (
            <SignInLink>{t('Sign in')}</SignInLink>
          )}
        </EmptyState>
      )}
    </Screen>
  );
}

function OwnApplications(): ReactNode {
  const noticeCount = useFeed(INBOX_FEED, NOTICES).items.length;
  const { value, error, reload } = useRequest<ApplicationView[]>(
    '/api/me/applications',
    noticeCount,
  );
  // The latest application when "Apply again" was pressed. A newer one closes the form.
  const [followedId, setFollowedId] = useState<string>();
  if (!value && !error) return <ListSkeleton />;

  const [latest] = value ?? [];
  const isWriting = !latest || latest.id === followedId;
  return (
    <>
      {isRefused(error, 'offline') ? (
        <Note icon={cloudOfflineOutline}>
          {t('Sending an application, and seeing how it stands, needs a connection.')}
        </Note>
      ) : (
        <ErrorNote error={error} onRetry={reload} />
      )}
      {isWriting && (
        <ApplicationForm
          earlier={latest?.state === 'verified' ? undefined : latest}
          onSent={reload}
        />
      )}
      {value?.map((application) => (
        <OwnApplication key={application.id} application={application} onChanged={reload} />
      ))}
      {!isWriting && latest.state !== 'waiting' && (
        <Button
          variant={latest.state === 'verified' ? 'quiet' : 'primary'}
          onClick={() => setFollowedId(latest.id)}
        >
          {latest.state === 'verified' ? t('Apply for another organisation') : t('Apply again')}
        </Button>
      )}
    </>
  );
}
