import { closeOutline, downloadOutline, readerOutline, refreshOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { saveFile } from '../../device/browser/save-file';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { writeCsv, type Cell } from '../../domain/tables/csv';
import { Button, ButtonRow } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { useAttempt } from '../../ui/use-attempt';
import { EntryList } from './EntryList';
import { useEntries } from './use-entries';
import type { Filters } from './use-filters';

export function AuditResults({ filters }: { filters: Filters }): ReactNode {
  const { api } = useDevice();
  const { query, values, change } = filters;
  const { first, entries, showOlder, older } = useEntries(query);
  const exporting = useAttempt();
  const thingName = entries.find(({ thing }) => thing?.about === values.about)?.thing?.name;

  async function exportEntries(): Promise<void> {
    const { rows } = await api.get<{ rows: Cell[][] }>(`/api/audit/export?format=json&${query}`);
    await saveFile({ name: 'audit-log.csv', type: 'text/csv', text: writeCsv(rows) });
  }

  return (
    <>
      <ButtonRow>
        {values.about && (
          <Button
            variant="secondary"
            icon={closeOutline}
            onClick={() => change({ about: undefined })}
          >
            {thingName ? t('Only about {name}', { name: thingName }) : t('Only about one thing')}
          </Button>
        )}
        <Button variant="secondary" icon={refreshOutline} onClick={first.reload}>
          {t('Refresh')}
        </Button>
        <Button
          variant="secondary"
          icon={downloadOutline}
          isBusy={exporting.isBusy}
          onClick={() => void exporting.run(exportEntries)}
        >
          {t('Export as CSV')}
        </Button>
      </ButtonRow>
      <ErrorNote error={first.error ?? exporting.error} />
      {!first.value && !first.error && <ListSkeleton />}
      {first.value?.isBehind && (
        <Note>{t('The latest changes are still being entered. Refresh in a minute.')}</Note>
      )}

      <EntryList
        entries={entries}
        onAbout={values.about ? undefined : (about) => change({ about })}
      />
      {first.value && entries.length === 0 && !showOlder && (
        <EmptyState icon={readerOutline} title={query ? t('No entry matches') : t('No entries')}>
          {query && (
            <Button variant="secondary" onClick={filters.clear}>
              {t('Clear the filters')}
            </Button>
          )}
        </EmptyState>
      )}
      {entries.length === 0 && showOlder && <Hint>{t('None of the newer entries matches.')}</Hint>}
      <ErrorNote error={older.error} />
      {showOlder && (
        <Button variant="secondary" isBusy={older.isBusy} onClick={showOlder}>
          {t('Show older entries')}
        </Button>
      )}
    </>
  );
}
