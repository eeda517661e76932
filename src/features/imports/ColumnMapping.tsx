import type { ReactNode } from 'react';
import {
  PLACE_FIELDS,
  POSITION_FIELDS,
  REPORT_FIELDS,
  type ColumnChoice,
  type Field,
  type Preview,
  type ReadingOptions,
} from '../../domain/imports/reading';
import { message, t } from '../../domain/language/translate';
import { Card, Hint } from '../../ui/Card';
import { SelectField } from '../../ui/Fields';
import type { ChosenFile } from './FileChoice';
import styles from './imports.module.css';
import { PreviewTable } from './PreviewTable';

const LABELS: Record<Field, string> = {
  lat: message('Latitude or northing'),
  lon: message('Longitude or easting'),
  point: message('Both coordinates in one'),
  id: message('Reference'),
  name: message('Name'),
  category: message('Category'),
  title: message('Title'),
  description: message('Description'),
  address: message('Address'),
  status: message('Status'),
  date: message('Date reported'),
  time: message('Time of day'),
  updated: message('Date last changed'),
  closed: message('Date closed'),
  'duplicate-of': message('Duplicate of'),
  private: message('Marked private'),
};

/** While the file has a problem, the columns that the reader would find are not known. */
const AUTOMATIC = '\n';

interface ColumnMappingProps {
  kind: ChosenFile['kind'];
  preview: Preview<unknown>;
  options: ReadingOptions;
  onChange: (options: ReadingOptions) => void;
}

export function ColumnMapping({ kind, preview, options, onChange }: ColumnMappingProps): ReactNode {
  const { headings, firstRows, isTable, problem } = preview;
  const shown = { ...preview.columns, ...options.columns };
  const fields = [
    ...(isTable ? POSITION_FIELDS : []),
    ...(problem ? [] : kind === 'reports' ? REPORT_FIELDS : PLACE_FIELDS),
    ...(problem && kind === 'reports' ? (['address', 'date', 'updated', 'closed'] as const) : []),
  ];
  const choices = [
    ...(problem ? [{ value: AUTOMATIC, label: t('Automatic') }] : []),
    { value: '', label: t('None') },
    ...headings.map((heading) => ({ value: heading, label: heading })),
  ];

  function choose(field: Field, heading: string): void {
    if (heading === AUTOMATIC) {
      return onChange({ ...options, columns: { ...options.columns, [field]: undefined } });
    }
    const rivals: ColumnChoice =
      field === 'point'
        ? { lat: '', lon: '' }
        : ['lat', 'lon'].includes(field)
          ? { point: '' }
          : {};
    const columns = { ...options.columns, ...rivals, [field]: heading };
    if (field === 'point' && !heading)
      for (const each of POSITION_FIELDS) columns[each] = undefined;
    onChange({ ...options, columns });
  }

  return (
    <Card title={t('Columns')}>
      <PreviewTable label={t('The first rows of the file')} headings={headings} rows={firstRows} />
      <div className={styles.fields}>
        {fields.map((field) => (
          <SelectField
            key={field}
            label={t(LABELS[field])}
            value={shown[field] ?? preview.columns[field] ?? (problem ? AUTOMATIC : '')}
            options={choices}
            onChange={(heading) => choose(field, heading)}
          />
        ))}
      </div>
      {kind === 'reports' && (
        <Hint>
          {t('A row without coordinates is placed by its address, on the town’s streets.')}
        </Hint>
      )}
      <Hint>{t('All other columns are kept, and are never public.')}</Hint>
    </Card>
  );
}
