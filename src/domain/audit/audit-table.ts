import { message, t } from '../language/translate';
import type { Cell } from '../tables/csv';
import type { EntryType } from './entry';
import type { ShownEntry } from './shown-entry';
import { SUBJECT_LABELS } from './subjects';

const TYPE_LABELS: Record<EntryType, string> = { change: message('Change'), look: message('Look') };

/** With its headings. Times are the town's, as `YYYY-MM-DD HH:MM:SS`, which spreadsheets read. */
export function auditTable(entries: readonly ShownEntry[], timeZone: string): Cell[][] {
  const clock = new Intl.DateTimeFormat('sv', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'medium',
  });
  return [
    [t('Time'), t('Who'), t('Change or look'), t('Subject'), t('About'), t('What'), t('Details')],
    ...entries.map(({ at, who, type, subject, thing, sentence, detail }) => [
      clock.format(at),
      who,
      t(TYPE_LABELS[type]),
      t(SUBJECT_LABELS[subject]),
      thing?.name ?? null,
      sentence,
      detail || null,
    ]),
  ];
}
