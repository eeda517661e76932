import type { ReactNode } from 'react';
import { STATUS_LABELS, type Status } from '../domain/cases/status';
import { givenName, type PublicEvent } from '../domain/cases/view-types';
import { t } from '../domain/language/translate';
import { statusColours } from './status-colours';
import styles from './Timeline.module.css';
import { formatDateTime } from './wording';

export interface TimelineStep {
  id: string;
  title: string;
  at: number;
  /** Colours the dot. */
  status?: Status | null;
  /** Who did it. */
  byline?: string;
  note?: string;
  /** Photos, or anything else that belongs to the step. */
  extra?: ReactNode;
}

interface TimelineProps {
  steps: readonly TimelineStep[];
  /** By default the device's. */
  timeZone?: string;
}

export function Timeline({ steps, timeZone }: TimelineProps): ReactNode {
  return (
    <ol className={styles.timeline} aria-label={t('Timeline')}>
      {steps.map(({ id, title, at, status, byline, note, extra }) => (
        <li key={id} className={styles.step}>
          <span className={styles.dot} style={status ? statusColours(status) : undefined} />
          <div className={styles.body}>
            <strong>{title}</strong>
            <span className={styles.when}>
              {[formatDateTime(at, timeZone), byline].filter(Boolean).join(' · ')}
            </span>
            {note && <p>{note}</p>}
            {extra}
          </div>
        </li>
      ))}
    </ol>
  );
}

/** What residents see of a case or a report, starting at "Report Sent". */
export function publicSteps(
  view: { createdAt: number; timeline: readonly PublicEvent[] },
  extraFor?: (event: PublicEvent) => ReactNode,
): TimelineStep[] {
  return [
    { id: 'sent', title: t(STATUS_LABELS.REPORTED), at: view.createdAt, status: 'REPORTED' },
    ...view.timeline.map((event) => ({
      ...event,
      title: givenName(event) ?? publicStepTitle(event.status),
      extra: extraFor?.(event),
    })),
  ];
}

export function publicStepTitle(status: Status | null): string {
  if (status === null) return t('Update from the town');
  return status === 'REPORTED' ? t('Reopened') : t(STATUS_LABELS[status]);
}
