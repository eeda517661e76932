import type { ReactNode } from 'react';
import type { AuditedPerson } from '../../domain/audit/shown-entry';
import { SUBJECT_LABELS, SUBJECTS } from '../../domain/audit/subjects';
import { DATE_LIMITS } from '../../domain/dashboard/figures';
import { t } from '../../domain/language/translate';
import { SelectField, TextField } from '../../ui/Fields';
import { periodChoices } from '../dashboard/Filters';
import styles from './Audit.module.css';
import type { Filters } from './use-filters';

export function AuditFilters(props: { filters: Filters; people: AuditedPerson[] }): ReactNode {
  const { values, change } = props.filters;
  const hasDays = values.from !== undefined || values.to !== undefined;

  const oneOf = (name: keyof typeof values, label: string, any: string, choices: string[][]) => (
    <SelectField
      label={label}
      options={[['', any], ...choices].map(([value = '', text = '']) => ({ value, label: text }))}
      value={values[name] ?? ''}
      onChange={(value) => change({ [name]: value || undefined })}
    />
  );

  const day = (name: 'from' | 'to', label: string) => (
    <TextField
      {...DATE_LIMITS}
      type="date"
      label={label}
      value={values[name] ?? ''}
      onChange={(value) => change({ [name]: value })}
    />
  );

  function choosePeriod(period: string): void {
    const days = period ? undefined : '';
    change({ period: period === 'all' || !period ? undefined : period, from: days, to: days });
  }

  return (
    <div className={styles.filters}>
      {oneOf(
        'person',
        t('Person'),
        t('Everyone'),
        props.people.map(({ id, name }) => [id, name]),
      )}
      {oneOf('type', t('Changes or looks'), t('Both'), [
        ['change', t('Changes')],
        ['look', t('Looks')],
      ])}
      {oneOf(
        'subject',
        t('Subject'),
        t('Everything'),
        SUBJECTS.map((each) => [each, t(SUBJECT_LABELS[each])]),
      )}
      <SelectField
        label={t('Period')}
        options={[...periodChoices(), { value: '', label: t('Choose dates') }]}
        value={hasDays ? '' : (values.period ?? 'all')}
        onChange={choosePeriod}
      />
      {hasDays && day('from', t('First day'))}
      {hasDays && day('to', t('Last day'))}
    </div>
  );
}
