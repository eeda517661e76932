import { cloudOfflineOutline, documentLockOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useRoute } from 'wouter';
import type { FeedState } from '../../device/device';
import {
  currentTexts,
  DOCUMENT_TITLES,
  versionsOf,
  type TermsText,
} from '../../domain/consent/terms';
import { t } from '../../domain/language/translate';
import { Card, RowList } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import { Note } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { MenuRow } from '../../ui/MenuRow';
import { Screen } from '../../ui/Screen';
import { MyConsent } from './MyConsent';
import { describeVersion, TextView } from './TextView';
import { useConsent } from './use-consent';

/** `/me/terms/privacy` is always the current version, and `/me/terms/privacy-2` that one for good. */
export function TermsArea(): ReactNode {
  const id = useRoute('/me/terms/:id')[1]?.id;
  const consent = useConsent();
  const { items, status } = consent.texts;
  const current = currentTexts(items);
  const text = items.find((each) => each.id === id) ?? current.find((each) => each.document === id);

  if (text) return <Reading key={text.id} text={text} all={items} />;
  return (
    <Screen title={t('Terms and privacy')} back={id ? '/me/terms' : '/me'}>
      {id || current.length === 0 ? (
        <NoText status={status} />
      ) : (
        <>
          <TextRows label={t('Current versions')} texts={current} />
          <MyConsent consent={consent} />
        </>
      )}
    </Screen>
  );
}

function Reading({ text, all }: { text: TermsText; all: readonly TermsText[] }): ReactNode {
  const versions = versionsOf(all, text.document);
  const others = versions.filter((each) => each !== text);
  const title = t(DOCUMENT_TITLES[text.document]);
  return (
    <Screen title={t('Terms and privacy')} back="/me/terms">
      {versions[0] !== text && <Note>{t('A newer version has replaced this one.')}</Note>}
      <Card title={title}>
        <TextView text={text} />
      </Card>
      {others.length > 0 && (
        <>
          <h2>{t('Other versions')}</h2>
          <TextRows label={t('Other versions')} texts={others} />
        </>
      )}
    </Screen>
  );
}

function TextRows({ label, texts }: { label: string; texts: readonly TermsText[] }): ReactNode {
  return (
    <RowList label={label}>
      {texts.map((text) => (
        <MenuRow
          key={text.id}
          icon={documentLockOutline}
          title={t(DOCUMENT_TITLES[text.document])}
          detail={describeVersion(text)}
          to={`/me/terms/${text.id}`}
        />
      ))}
    </RowList>
  );
}

function NoText({ status }: Pick<FeedState<unknown>, 'status'>): ReactNode {
  if (status === 'loading') return <ListSkeleton />;
  return status === 'ready' ? (
    <EmptyState icon={documentLockOutline} title={t('The town has published no such text')} />
  ) : (
    <EmptyState
      icon={cloudOfflineOutline}
      title={t('The town’s terms are not on this device yet')}
      text={t('They will appear once there is a connection.')}
    />
  );
}
