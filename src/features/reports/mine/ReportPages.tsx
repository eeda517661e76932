import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { RowList } from '../../../ui/Card';
import { MyReportRow } from './MyReportRow';
import type { OwnReport } from './use-my-reports';

const PAGE_SIZE = 20;

/** The address keeps how many pages show and which report was opened, for the way back. */
export function ReportPages({ reports }: { reports: readonly OwnReport[] }): ReactNode {
  const [query, setQuery] = useSearchParams();
  const pageCount = Math.max(1, Number(query.get('pages')) || 1);
  const shown = reports.slice(0, pageCount * PAGE_SIZE);
  const queryWith = (changes: Record<string, string>) =>
    new URLSearchParams({ ...Object.fromEntries(query), ...changes });

  const list = useRef<HTMLDivElement>(null);
  const [openedId] = useState(query.get('opened'));
  const isOpenedShown = shown.some(({ report }) => report.id === openedId);

  useEffect(() => {
    if (!isOpenedShown) return;
    const row = [...(list.current?.querySelectorAll('a') ?? [])].find(
      ({ search }) => new URLSearchParams(search).get('opened') === openedId,
    );
    row?.scrollIntoView({ block: 'center' });
    row?.focus({ preventScroll: true });
  }, [isOpenedShown, openedId]);

  function noteOpened(target: EventTarget): void {
    const row = target instanceof Element ? target.closest('a') : null;
    if (row) setQuery(new URLSearchParams(row.search), { replace: true });
  }

  return (
    <>
      <div ref={list} onClickCapture={({ target }) => noteOpened(target)}>
        <RowList label={t('My Reports')}>
          {shown.map((own) => (
            <MyReportRow
              key={own.report.id}
              own={own}
              listQuery={queryWith({ opened: own.report.id })}
            />
          ))}
        </RowList>
      </div>
      {reports.length > shown.length && (
        <Button
          variant="secondary"
          onClick={() => setQuery(queryWith({ pages: String(pageCount + 1) }), { replace: true })}
        >
          {t('Show older reports')}
        </Button>
      )}
    </>
  );
}
