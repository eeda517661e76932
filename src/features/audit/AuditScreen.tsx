import type { ReactNode } from 'react';
import type { AuditedPerson } from '../../domain/audit/shown-entry';
import { t } from '../../domain/language/translate';
import { AdminScreen } from '../admin/AdminScreen';
import { useRequest } from '../admin/use-request';
import { AuditFilters } from './AuditFilters';
import { AuditResults } from './AuditResults';
import { useFilters } from './use-filters';

export function AuditScreen(): ReactNode {
  const people = useRequest<AuditedPerson[]>('/api/audit/people');
  const filters = useFilters();

  return (
    <AdminScreen
      title={t('Audit log')}
      purpose={t(
        'Who changed or looked at what. Staff keep their organisation’s recent cases on their devices: the log shows the first copy, and not each case that they open there.',
      )}
      source={people}
    >
      <AuditFilters filters={filters} people={people.value ?? []} />
      <AuditResults key={filters.query} filters={filters} />
    </AdminScreen>
  );
}
