import { searchOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { StatusChoice } from '../../domain/cases/public-filter';
import { STATUS_LABELS, STATUSES } from '../../domain/cases/status';
import { t } from '../../domain/language/translate';
import { FilterSelect } from '../../ui/FilterChips';
import { Icon } from '../../ui/Icon';
import { useCategories } from '../town/use-town';
import styles from './Nearby.module.css';
import type { Nearby } from './use-nearby';

export function NearbyFilters({ nearby: { choices, choose } }: { nearby: Nearby }): ReactNode {
  const categories = useCategories().filter(({ visibility }) => visibility === 'public');

  return (
    <div className={styles.filters} role="search">
      <label className={styles.search}>
        <Icon icon={searchOutline} />
        <input
          type="search"
          aria-label={t('Search cases')}
          placeholder={t('Search by street or problem')}
          value={choices.text}
          onChange={(event) => choose({ text: event.target.value })}
        />
      </label>
      <div className={styles.chips}>
        <FilterSelect<StatusChoice>
          label={t('Status')}
          value={choices.status}
          onChange={(status) => choose({ status })}
          options={[
            { value: 'any', label: t('Any status') },
            { value: 'open', label: t('Still open') },
            { value: 'done', label: t('Fixed or closed') },
            ...STATUSES.map((value) => ({ value, label: t(STATUS_LABELS[value]) })),
          ]}
        />
        <FilterSelect
          label={t('Category')}
          value={choices.categoryId ?? ''}
          onChange={(id) => choose({ categoryId: id || null })}
          options={[
            { value: '', label: t('Any kind') },
            ...categories.map(({ id, name }) => ({ value: id, label: name })),
          ]}
        />
        <FilterSelect
          label={t('Order')}
          value={choices.order}
          onChange={(order) => choose({ order, pane: 'list' })}
          options={[
            { value: 'newest', label: t('Newest') },
            { value: 'nearest', label: t('Nearest') },
          ]}
        />
      </div>
    </div>
  );
}
