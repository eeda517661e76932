import { createOutline, eyeOutline, funnelOutline } from 'ionicons/icons';
import { Fragment, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { ShownEntry } from '../../domain/audit/shown-entry';
import { t } from '../../domain/language/translate';
import { formatClock, formatDate } from '../../domain/time/time-wording';
import { IconButton } from '../../ui/Button';
import { RowList } from '../../ui/Card';
import { Icon } from '../../ui/Icon';
import { useTimeZone } from '../town/use-town';
import styles from './Audit.module.css';

interface EntryListProps {
  entries: ShownEntry[];
  /** Narrows the log to one thing. */
  onAbout?: (about: string) => void;
}

/** Under a heading for each of the town's days. */
export function EntryList({ entries, onAbout }: EntryListProps): ReactNode {
  const timeZone = useTimeZone();
  const days = new Map<string, ShownEntry[]>();
  for (const entry of entries) {
    const day = formatDate(entry.at, timeZone);
    days.set(day, [...(days.get(day) ?? []), entry]);
  }

  return [...days].map(([day, ofDay]) => (
    <Fragment key={day}>
      <h2>{day}</h2>
      <RowList label={day}>
        {ofDay.map(({ id, at, type, sentence, detail, thing }) => (
          <li key={id} className={styles.entry}>
            <Icon icon={type === 'look' ? eyeOutline : createOutline} />
            <div>
              <p>{linked(sentence, thing)}</p>
              <p className={styles.detail}>
                {[formatClock(at, timeZone), detail].filter(Boolean).join(' · ')}
              </p>
            </div>
            {thing && onAbout && (
              <IconButton
                icon={funnelOutline}
                label={t('Show only entries about {name}', { name: thing.name })}
                onClick={() => onAbout(thing.about)}
              />
            )}
          </li>
        ))}
      </RowList>
    </Fragment>
  ));
}

/** The thing's name is the link. */
function linked(sentence: string, thing: ShownEntry['thing']): ReactNode {
  const at = thing?.href ? sentence.lastIndexOf(thing.name) : -1;
  if (!thing?.href || at < 0) return sentence;
  return (
    <>
      {sentence.slice(0, at)}
      <Link href={thing.href}>{thing.name}</Link>
      {sentence.slice(at + thing.name.length)}
    </>
  );
}
