import { checkmarkDoneOutline, mailOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { isWaiting, type Incoming } from '../../../domain/alerts/incoming/incoming';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { RowList } from '../../../ui/Card';
import { EmptyState } from '../../../ui/EmptyState';
import { ErrorNote } from '../../../ui/ErrorNote';
import { MenuRow } from '../../../ui/MenuRow';
import { Badge } from '../../../ui/StatusBadge';
import { formatAgo } from '../../../ui/wording';
import { AdminScreen } from '../../admin/AdminScreen';
import { describeRefusal } from '../../../domain/refusals/refusal';
import { EVENT_LOOKS } from '../looks';
import { OUTCOME_LABELS, titleOf } from './incoming-wording';
import { MessageSheet } from './MessageSheet';
import { UploadSheet } from './UploadSheet';
import { useIncoming } from './use-incoming';
import { useSources } from './use-sources';

const PAGE_SIZE = 30;

export function IncomingScreen(): ReactNode {
  const { status, waiting, others, hasLapsed } = useIncoming();
  const [openId, setOpenId] = useState<string | null>(null);
  const [isUploading, setIsUploading] = useState(false);
  const open = [...waiting, ...others].find(({ id }) => id === openId);

  const list = (label: string, messages: Incoming[]): ReactNode => (
    <MessageList label={label} messages={messages} hasLapsed={hasLapsed} onOpen={setOpenId} />
  );
  const isElsewhere = ({ outcome }: Incoming): boolean => outcome === 'elsewhere';

  return (
    <AdminScreen
      title={t('Incoming alerts')}
      back="/staff/alerts"
      purpose={t('What other authorities have sent, and what became of it.')}
      source={{ status }}
      add={{ label: t('Bring in a CAP message'), onPress: () => setIsUploading(true) }}
    >
      <FailingSources />
      {waiting.length === 0 && (
        <EmptyState
          icon={checkmarkDoneOutline}
          title={t('Nothing is waiting')}
          text={t('An alert that needs your decision, or an area, appears here.')}
        />
      )}
      {list(t('Waiting for you'), waiting)}
      {list(
        t('Earlier'),
        others.filter((each) => !isElsewhere(each)),
      )}
      {list(t('Away from the town'), others.filter(isElsewhere))}
      {open && (
        <MessageSheet incoming={open} hasLapsed={hasLapsed(open)} onClose={() => setOpenId(null)} />
      )}
      {isUploading && <UploadSheet onClose={() => setIsUploading(false)} />}
    </AdminScreen>
  );
}

interface MessageListProps {
  label: string;
  messages: Incoming[];
  hasLapsed: (incoming: Incoming) => boolean;
  onOpen: (id: string) => void;
}

function MessageList({ label, messages, hasLapsed, onOpen }: MessageListProps): ReactNode {
  const [shownCount, setShownCount] = useState(PAGE_SIZE);
  if (messages.length === 0) return null;

  function badgeOf(incoming: Incoming): ReactNode {
    if (!isWaiting(incoming)) return <Badge>{t(OUTCOME_LABELS[incoming.outcome])}</Badge>;
    if (hasLapsed(incoming)) return <Badge>{t(OUTCOME_LABELS.expired)}</Badge>;
    return <Badge tone="warning">{t(OUTCOME_LABELS[incoming.outcome])}</Badge>;
  }

  return (
    <>
      <h2>{label}</h2>
      <RowList label={label}>
        {messages.slice(0, shownCount).map((each) => (
          <MenuRow
            key={each.id}
            icon={each.content ? EVENT_LOOKS[each.content.event].icon : mailOutline}
            title={titleOf(each)}
            detail={`${each.issuer} · ${formatAgo(each.receivedAt)}`}
            badge={badgeOf(each)}
            to={() => onOpen(each.id)}
          />
        ))}
      </RowList>
      {messages.length > shownCount && (
        <Button variant="quiet" onClick={() => setShownCount(shownCount + PAGE_SIZE)}>
          {t('Show more')}
        </Button>
      )}
    </>
  );
}

/** An empty queue means all is well only while the sources can be read. */
function FailingSources(): ReactNode {
  return useSources().value?.sources.map(({ id, name, lastCheck }) => {
    const refusal = lastCheck?.refusal ?? lastCheck?.problems[0]?.refusal;
    const reason = refusal && describeRefusal(refusal);
    const warning = reason && t('Alerts from {name} may be missing. {reason}', { name, reason });
    return <ErrorNote key={id} error={warning} />;
  });
}
