import { radioOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import type { Source, SourcesReply } from '../../../domain/alerts/incoming/sources';
import { t } from '../../../domain/language/translate';
import { EmptyState } from '../../../ui/EmptyState';
import { AdminScreen } from '../../admin/AdminScreen';
import { GeocodeTable } from './GeocodeTable';
import { SourceCard } from './SourceCard';
import { SourceSheet } from './SourceSheet';
import { useSources } from './use-sources';

const NEW_SOURCE: Source = { id: '', name: '', url: '', isTrusted: false };

export function SourcesScreen(): ReactNode {
  const request = useSources();
  const { sources = [], geocodes = [] }: Partial<SourcesReply> = request.value ?? {};
  const [editing, setEditing] = useState<Source | null>(null);

  return (
    <AdminScreen
      title={t('Alert sources')}
      back="/staff/alerts"
      purpose={t('Other authorities’ feeds of CAP alerts. Each is checked once a minute.')}
      source={request}
      add={{ label: t('Add a source'), onPress: () => setEditing(NEW_SOURCE) }}
    >
      {sources.length === 0 && (
        <EmptyState
          icon={radioOutline}
          title={t('No sources yet')}
          text={t('Add the Atom or RSS feed of your weather service or civil protection agency.')}
        />
      )}
      {sources.map(({ lastCheck, ...source }) => (
        <SourceCard
          key={source.id}
          source={source}
          lastCheck={lastCheck}
          onEdit={() => setEditing(source)}
          onChecked={request.reload}
        />
      ))}
      <GeocodeTable geocodes={geocodes} onSaved={request.reload} />
      {editing && (
        <SourceSheet
          source={editing}
          others={sources.filter(({ id }) => id !== editing.id)}
          onSaved={request.reload}
          onClose={() => setEditing(null)}
        />
      )}
    </AdminScreen>
  );
}
