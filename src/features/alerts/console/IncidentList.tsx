import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { PHASE_LABELS, SEVERITY_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { RowList } from '../../../ui/Card';
import rows from '../../../ui/Row.module.css';
import { formatAgo } from '../../../ui/wording';
import styles from './console.module.css';
import { headlineOf, standingOf, type History } from './incidents';
import { EventTile, ExerciseBadge, StandingBadge } from './Marks';
import { describeTimes } from './wording';

interface IncidentListProps {
  title: string;
  histories: readonly History[];
  now: number;
  pageSize?: number;
}

export function IncidentList(props: IncidentListProps): ReactNode {
  const { title, histories, now, pageSize = Infinity } = props;
  const [shownCount, setShownCount] = useState(pageSize);
  if (histories.length === 0) return null;

  return (
    <div className={styles.group}>
      <h2>{title}</h2>
      <RowList label={title}>
        {histories.slice(0, shownCount).map((history) => (
          <IncidentRow key={history.id} history={history} now={now} />
        ))}
      </RowList>
      {histories.length > shownCount && (
        <Button variant="quiet" onClick={() => setShownCount(shownCount * 4)}>
          {t('Show more')}
        </Button>
      )}
    </div>
  );
}

function IncidentRow({ history, now }: { history: History; now: number }): ReactNode {
  const { id, shown, latest } = history;
  const standing = standingOf(history, now);
  const areas = new Set(shown.parts.map(({ areaName }) => areaName));
  const facts =
    standing === 'live' || standing === 'scheduled'
      ? [
          t(SEVERITY_LABELS[shown.severity]),
          t(PHASE_LABELS[shown.phase]),
          describeTimes(shown, now),
        ]
      : [formatAgo(standing === 'expired' ? shown.expiresAt : latest.alert.sentAt, now)];

  return (
    <li>
      <Link href={`/staff/alerts/${id}`} className={rows.row}>
        <EventTile event={shown.event} />
        <span className={rows.body}>
          <strong dir="auto">{headlineOf(shown)}</strong>
          <span className={rows.address}>{[shown.issuer ?? [], ...areas].flat().join(' · ')}</span>
          <span className={rows.facts}>
            {shown.isExercise && <ExerciseBadge />} <StandingBadge standing={standing} />{' '}
            {facts.join(' · ')}
          </span>
        </span>
      </Link>
    </li>
  );
}
