import { useMemo, useState, type ReactNode } from 'react';
import { STATUS_LABELS, STATUSES } from '../../domain/cases/status';
import { catchAllOf } from '../../domain/imports/guesses';
import {
  crowdingWarning,
  prepareReports,
  termsOf,
  type ReportChoices,
} from '../../domain/imports/prepare-reports';
import type { FileReport } from '../../domain/imports/reading';
import { t } from '../../domain/language/translate';
import { Card } from '../../ui/Card';
import { SelectField } from '../../ui/Fields';
import { timeZoneChoices } from '../town/time-zone-choices';
import { useCategories, useTimeZone } from '../town/use-town';
import type { StepProps } from './FileImport';
import styles from './imports.module.css';
import { ReportOptions } from './ReportOptions';
import { ReportPreview } from './ReportPreview';
import { RunCard } from './RunCard';
import { TermMapping } from './TermMapping';

export function ReportsStep(props: StepProps<FileReport>): ReactNode {
  const { items, run, children } = props;
  const categories = useCategories();
  const [choices, setChoices] = useState<ReportChoices>({
    categories: new Map(),
    statuses: new Map(),
  });
  const townTimeZone = useTimeZone();
  const [timeZone = townTimeZone, setTimeZone] = useState<string>();
  const { terms, prepared } = useMemo(
    () => ({
      terms: termsOf(items, categories, choices),
      prepared: prepareReports(items, categories, choices),
    }),
    [items, categories, choices],
  );
  const catchAll = categories.find(({ id }) => id === catchAllOf(categories))?.name ?? '';

  function change(more: Partial<ReportChoices>): void {
    run.reset();
    setChoices({ ...choices, ...more });
  }

  return (
    <>
      <fieldset className={styles.steps} disabled={run.isBusy}>
        <ReportPreview items={items} prepared={prepared} timeZone={timeZone} />
        {children}
        <Card title={t('Times')}>
          <SelectField
            label={t('The file’s time zone')}
            hint={t('For times that name none. Some systems export theirs in UTC.')}
            options={timeZoneChoices(townTimeZone)}
            value={timeZone}
            onChange={(chosen) => {
              run.reset();
              setTimeZone(chosen);
            }}
          />
        </Card>
        <TermMapping
          title={t('Categories')}
          hint={t('Choose what each becomes here. Staff still see the earlier one on each report.')}
          terms={terms.categories}
          options={categories.map(({ id, name, visibility }) => ({
            value: id,
            label: visibility === 'private' ? t('{name} (private)', { name }) : name,
          }))}
          otherwise={t('{category} (no match)', { category: catchAll })}
          onChoose={(key, id) => change({ categories: new Map(choices.categories).set(key, id) })}
        />
        <TermMapping
          title={t('Statuses')}
          hint={t('Long-finished cases count in the figures, and stay off the map and the lists.')}
          terms={terms.statuses}
          options={STATUSES.map((value) => ({ value, label: t(STATUS_LABELS[value]) }))}
          otherwise={t('By its closing date (no match)')}
          onChoose={(key, status) =>
            change({ statuses: new Map(choices.statuses).set(key, status) })
          }
        />
        <ReportOptions
          items={items}
          choices={choices}
          warning={crowdingWarning(prepared)}
          onChange={change}
        />
      </fieldset>
      <RunCard
        {...props}
        label={t('Import {count, plural, one {# report} other {# reports}}', {
          count: items.length,
        })}
        caution={t('Imported reports cannot be removed, so check the preview first.')}
        plan={() => ({
          path: '/api/imports/reports',
          items: prepared,
          bodyOf: (reports) => ({ reports, timeZone }),
        })}
      />
    </>
  );
}
