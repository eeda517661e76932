import { checkmarkCircleOutline, trashOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { useDevice, useFeed, useLive } from '../../device/use-device';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import { KEEP_ALL, RETENTION, RETENTION_RULES } from '../../domain/personal-data/retention';
import { periodText, RULE_WORDS } from '../../domain/personal-data/retention-words';
import { Button, ButtonLink } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import { Screen } from '../../ui/Screen';
import { SignInLink } from '../account/SignInLink';
import { DeleteSheet } from './DeleteSheet';
import { DownloadData } from './DownloadData';
import { Points } from './Points';

export function MyDataScreen(): ReactNode {
  const { profile, anonymousId, isExpired } = useLive(useDevice().accounts.session);
  const hasAccount = Boolean(profile ?? anonymousId);
  const isDeleted = useSearchParams()[0].has('deleted') && !hasAccount;

  return (
    <Screen title={t('Your data')} back="/me">
      {isDeleted ? (
        <EmptyState
          icon={checkmarkCircleOutline}
          title={t('Your account is deleted')}
          text={t(
            'What you wrote is being erased now. You can go on using the app as a guest, and are still warned of danger.',
          )}
        >
          <ButtonLink href="/nearby">{t('Go to Nearby')}</ButtonLink>
        </EmptyState>
      ) : (
        <>
          {hasAccount && !isExpired ? (
            <OwnData isStaff={(profile?.role ?? 'citizen') !== 'citizen'} />
          ) : (
            <SignedOut />
          )}
          <Periods />
        </>
      )}
    </Screen>
  );
}

function SignedOut(): ReactNode {
  return (
    <Card title={t('Download or delete')}>
      <p>{t('If you have an account, sign in to download its data or to delete it.')}</p>
      <SignInLink>{t('Sign in')}</SignInLink>
    </Card>
  );
}

function OwnData({ isStaff }: { isStaff: boolean }): ReactNode {
  const { accounts, outbox } = useDevice();
  const count = useLive(outbox.entries).length;
  const [query, setQuery] = useSearchParams();

  // The screen starts afresh for the guest, so the address says what has happened.
  async function deleteAccount(): Promise<void> {
    setQuery({ deleting: '', deleted: '' }, { replace: true });
    await accounts.deleteAccount();
  }

  return (
    <>
      <Card title={t('Download')}>
        <p>
          {t(
            'One file with your account, reports, photos, volunteering and all else that the town’s server holds of you.',
          )}
        </p>
        <DownloadData path="/api/me/data" label={t('Download my data')} />
      </Card>
      <Card title={t('Delete your account')}>
        <p>
          {t(
            'Your name, email, text and photos are erased. The problems that you reported stay, with nothing that names you.',
          )}
        </p>
        <Button
          variant="secondary"
          icon={trashOutline}
          onClick={() => setQuery({ deleting: '' }, { replace: true })}
        >
          {t('Delete my account')}
        </Button>
      </Card>
      {query.has('deleting') && (
        <DeleteSheet
          title={t('Delete your account?')}
          onDelete={deleteAccount}
          onClose={() => setQuery({}, { replace: true })}
        >
          <Points
            lines={[
              t('It cannot be undone. Download your data first if you want to keep it.'),
              t('Your reports keep their place, kind and status. You hear no more of them.'),
              t('You give up your places in shifts and call-outs, and your record of hours.'),
              t('What the town has already passed to another organisation’s system stays there.'),
              ...(isStaff
                ? [t('Your role ends. The work that you did in it stays, without your name.')]
                : []),
              ...(count > 0
                ? [
                    t(
                      '{count, plural, one {# item that has not been sent is} other {# items that have not been sent are}} thrown away.',
                      { count },
                    ),
                  ]
                : []),
            ]}
          />
        </DeleteSheet>
      )}
    </>
  );
}

function Periods(): ReactNode {
  const { items, status } = useFeed(TOWN_FEED, RETENTION);
  const periods = items[0]?.periods ?? KEEP_ALL;
  const lines = RETENTION_RULES.flatMap((rule) => {
    const months = periods[rule];
    return months ? t(RULE_WORDS[rule].promise, { period: periodText(months) }) : [];
  });
  if (status !== 'ready') return null;

  return (
    <Card title={t('How long it is kept')}>
      {lines.length > 0 && <Points lines={lines} />}
      <Hint>
        {lines.length > 0
          ? t('The rest is kept until you delete your account.')
          : t('The town keeps your data until you delete your account.')}
      </Hint>
    </Card>
  );
}
