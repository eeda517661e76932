import { documentLockOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useFeed } from '../../device/use-device';
import { publishTerms } from '../../domain/consent/consent-actions';
import {
  DOCUMENT_TITLES,
  DOCUMENTS,
  TERMS_TEXTS,
  versionsOf,
  type TermsDocument,
  type TermsText,
} from '../../domain/consent/terms';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Card, RowList } from '../../ui/Card';
import { MenuRow } from '../../ui/MenuRow';
import { Sheet } from '../../ui/Sheet';
import { Badge } from '../../ui/StatusBadge';
import { AdminScreen } from '../admin/AdminScreen';
import { RefusedChanges, WaitingBadge } from '../admin/Changes';
import { useChanges } from '../admin/use-changes';
import { TermsSheet, type TermsEditing } from './TermsSheet';
import { describeVersion, TextView } from './TextView';

export function TermsScreen(): ReactNode {
  const texts = useFeed(TOWN_FEED, TERMS_TEXTS);
  const changes = useChanges('terms');
  const [editing, setEditing] = useState<TermsEditing>();
  const waiting = changes.waiting(publishTerms);

  /** The newest wording, which may still be on this device. */
  const latestText = (document: TermsDocument): string =>
    (waiting.findLast((each) => each.document === document) ?? versionsOf(texts.items, document)[0])
      ?.text ?? '';

  return (
    <AdminScreen
      title={t('Terms and privacy')}
      purpose={t(
        'People agree to these when they sign in or send a report. A new version asks them again, and earlier ones stay readable.',
      )}
      source={texts}
    >
      <RefusedChanges
        changes={changes.refused(publishTerms)}
        nameOf={({ document }) => t(DOCUMENT_TITLES[document])}
        onMend={setEditing}
      />
      {DOCUMENTS.map((document) => (
        <DocumentCard
          key={document}
          document={document}
          versions={versionsOf(texts.items, document)}
          isWaiting={waiting.some((each) => each.document === document)}
          onWrite={() => setEditing({ payload: { document, text: latestText(document) } })}
        />
      ))}
      {editing && (
        <TermsSheet
          editing={editing}
          published={latestText(editing.payload.document)}
          onPublish={(payload) => changes.send(publishTerms, payload, editing.mends)}
          onClose={() => setEditing(undefined)}
        />
      )}
    </AdminScreen>
  );
}

interface DocumentCardProps {
  document: TermsDocument;
  versions: TermsText[];
  isWaiting: boolean;
  onWrite: () => void;
}

function DocumentCard({ document, versions, isWaiting, onWrite }: DocumentCardProps): ReactNode {
  const [reading, setReading] = useState<TermsText>();
  const title = t(DOCUMENT_TITLES[document]);
  const isMissing = versions.length === 0 && !isWaiting;

  return (
    <Card title={title}>
      {isMissing && <p>{t('Not published yet, so nobody is asked to agree to it.')}</p>}
      {isWaiting && (
        <div>
          <WaitingBadge />
        </div>
      )}
      {versions.length > 0 && (
        <RowList label={t('Versions')}>
          {versions.map((text, at) => (
            <MenuRow
              key={text.id}
              icon={documentLockOutline}
              title={describeVersion(text)}
              detail={text.changes}
              badge={at === 0 && <Badge tone="accent">{t('Current')}</Badge>}
              to={() => setReading(text)}
            />
          ))}
        </RowList>
      )}
      <Button variant="secondary" onClick={onWrite}>
        {isMissing ? t('Write it') : t('Write a new version')}
      </Button>
      {reading && (
        <Sheet title={title} onClose={() => setReading(undefined)}>
          <TextView text={reading} />
        </Sheet>
      )}
    </Card>
  );
}
