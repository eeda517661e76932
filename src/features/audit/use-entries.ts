import { useState } from 'react';
import { useDevice } from '../../device/use-device';
import type { AuditPage, ShownEntry } from '../../domain/audit/shown-entry';
import { useAttempt, type Attempt } from '../../ui/use-attempt';
import { useRequest, type Request } from '../admin/use-request';

export interface Entries {
  first: Request<AuditPage>;
  entries: ShownEntry[];
  /** Absent at the end of the log. */
  showOlder: (() => void) | undefined;
  older: Attempt;
}

/** Nothing of the log is kept on the device. */
export function useEntries(query: string): Entries {
  const { api } = useDevice();
  const first = useRequest<AuditPage>(`/api/audit?${query}`);
  const older = useAttempt();
  const [later, setLater] = useState<{ after?: AuditPage; pages: AuditPage[] }>({ pages: [] });

  // A fresh first page ends somewhere else, so the pages behind the former one no longer follow it.
  const laterPages = later.after === first.value ? later.pages : [];
  const pages = first.value ? [first.value, ...laterPages] : [];
  const next = pages.at(-1)?.next;

  async function fetchOlder(): Promise<void> {
    const page = await api.get<AuditPage>(`/api/audit?before=${next}&${query}`);
    setLater({ after: first.value, pages: [...laterPages, page] });
  }

  return {
    first,
    entries: pages.flatMap(({ entries }) => entries),
    showOlder: next ? () => void older.run(fetchOlder) : undefined,
    older,
  };
}
