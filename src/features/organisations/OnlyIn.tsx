import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { ownersOf } from '../../domain/organisations/community';
import styles from './organisations.module.css';
import { useCommunityRecords } from './use-community-records';

export function OnlyIn({ categoryId }: { categoryId: string }): ReactNode {
  const owners = ownersOf(useCommunityRecords(), categoryId);
  if (!owners) return null;
  const places = owners.map(({ name }) => name).join(', ');
  return <span className={styles.onlyIn}>{t('Only in {places}', { places })}</span>;
}
