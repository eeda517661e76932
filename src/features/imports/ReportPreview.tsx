import { useMemo, type ReactNode } from 'react';
import { isOpen, STATUS_LABELS } from '../../domain/cases/status';
import { instantOf, type PreparedReport } from '../../domain/imports/prepare-reports';
import type { FileReport } from '../../domain/imports/reading';
import { t } from '../../domain/language/translate';
import { formatDateTime } from '../../ui/wording';
import { timeZoneName } from '../town/time-zone-choices';
import { useCategories } from '../town/use-town';
import { ItemPreview } from './ItemPreview';

export function ReportPreview(props: {
  items: FileReport[];
  prepared: PreparedReport[];
  timeZone: string;
}): ReactNode {
  const { items, prepared, timeZone } = props;
  const categories = useCategories();
  const byKey = useMemo(() => new Map(prepared.map((each) => [each.key, each])), [prepared]);

  function cellsOf({ key, reference, reportedAt, description }: FileReport): ReactNode[] {
    const { categoryId, status = 'REPORTED' } = byKey.get(key) ?? {};
    return [
      reference,
      reportedAt && formatDateTime(instantOf(reportedAt, timeZone), timeZone),
      categories.find(({ id }) => id === categoryId)?.name,
      t(STATUS_LABELS[status]),
      description,
    ];
  }

  return (
    <ItemPreview
      summary={t(
        '{count, plural, one {# report} other {# reports}}: {open, number} open, {duplicates, number} marked as a duplicate. Times are in the time zone {zone}.',
        {
          count: items.length,
          zone: timeZoneName(timeZone),
          open: prepared.filter(({ status }) => isOpen(status)).length,
          duplicates: prepared.filter(({ original }) => original).length,
        },
      )}
      items={items}
      headings={[t('Reference'), t('Reported'), t('Category'), t('Status'), t('Description')]}
      cellsOf={cellsOf}
    />
  );
}
