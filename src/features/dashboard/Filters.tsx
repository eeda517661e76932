import type { ReactNode } from 'react';
import { DATE_LIMITS, PERIOD_LABELS, PERIOD_NAMES } from '../../domain/dashboard/figures';
import type { Period } from '../../domain/dashboard/figures';
import { t } from '../../domain/language/translate';
import { SelectField, TextField } from '../../ui/Fields';
import type { Choice } from '../../ui/FilterChips';
import { useCategories, useOrganisations, useZones } from '../town/use-town';
import styles from './Dashboard.module.css';

/** A choice's value is its key after this mark, since the empty key means "none". */
const ONLY = '=';

interface FiltersProps {
  /** As the server takes it. */
  query: string;
  onQuery: (query: string) => void;
  /** Where "Choose dates" starts. */
  shown: Period;
  isAdmin: boolean;
  isPeriodOnly: boolean;
}

export function periodChoices(): Choice<string>[] {
  return PERIOD_NAMES.map((value) => ({ value, label: t(PERIOD_LABELS[value]) }));
}

export function Filters(props: FiltersProps): ReactNode {
  const { query, onQuery, shown, isAdmin, isPeriodOnly } = props;
  const params = new URLSearchParams(query);
  const categories = useCategories().map(({ id, name }) => [id, name] as const);
  const zones = [...new Set(useZones().map(({ name }) => name))].map(
    (name) => [name, name] as const,
  );
  const organisations = useOrganisations().map(({ id, name }) => [id, name] as const);

  function change(changes: Record<string, string | null>): void {
    const next = new URLSearchParams(query);
    for (const [name, value] of Object.entries(changes)) {
      if (value === null) next.delete(name);
      else next.set(name, value);
    }
    next.sort();
    onQuery(next.toString());
  }

  function only(name: string, label: string, any: string, keys: (readonly [string, string])[]) {
    if (isPeriodOnly) return null;
    const chosen = params.get(name);
    const isGone = chosen !== null && !keys.some(([key]) => key === chosen);
    const listed = isGone ? [...keys, [chosen, t('No longer listed')] as const] : keys;
    return (
      <SelectField
        label={label}
        options={[
          { value: '', label: any },
          ...listed.map(([key, text]) => ({ value: ONLY + key, label: text })),
        ]}
        value={chosen === null ? '' : ONLY + chosen}
        onChange={(value) => change({ [name]: value ? value.slice(ONLY.length) : null })}
      />
    );
  }

  const day = (name: keyof Period, label: string): ReactNode => (
    <TextField
      label={label}
      type="date"
      {...DATE_LIMITS}
      value={params.get(name) ?? ''}
      onChange={(value) => change({ [name]: value })}
    />
  );

  return (
    <div className={styles.filters}>
      <SelectField
        label={t('Period')}
        options={[...periodChoices(), { value: '', label: t('Choose dates') }]}
        value={params.get('period') ?? ''}
        onChange={(period) =>
          change(period ? { period, from: null, to: null } : { period: null, ...shown })
        }
      />
      {params.has('from') && day('from', t('First day'))}
      {params.has('to') && day('to', t('Last day'))}
      {only('category_id', t('Category'), t('All categories'), categories)}
      {only('zone', t('Zone'), t('All zones'), [...zones, ['', t('In no zone')]])}
      {isAdmin &&
        only('organisation_id', t('Organisation'), t('All organisations'), [
          ...organisations,
          ['', t('No organisation')],
        ])}
    </div>
  );
}
