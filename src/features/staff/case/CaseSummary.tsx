import type { ReactNode } from 'react';
import type { Case } from '../../../domain/cases/case';
import { standingName } from '../../../domain/cases/standing';
import { isDone } from '../../../domain/cases/status';
import { afterPhotosOf } from '../../../domain/cases/view-types';
import { t } from '../../../domain/language/translate';
import { Card } from '../../../ui/Card';
import { ZOOM } from '../../../ui/map/map-props';
import { StatusBadge } from '../../../ui/StatusBadge';
import { formatAgo, formatDateTime } from '../../../ui/wording';
import { BeforeAfter } from '../../photos/BeforeAfter';
import { TownMap } from '../../town/TownMap';
import { useTimeZone } from '../../town/use-town';
import { caseName, categoryOf, organisationName, staffName } from '../workplace/names';
import { useIsDesk } from '../workplace/use-is-desk';
import { useWorkplace } from '../workplace/workplace';
import styles from './case.module.css';
import { DirectionsLink } from './CaseActions';
import { CaseBadges } from './CaseBadges';
import { CaseReports } from './CaseReports';
import { CaseTools } from './CaseTools';

/** What the problem is, and where. */
export function CaseSummary({ kase }: { kase: Case }): ReactNode {
  const workplace = useWorkplace();
  const timeZone = useTimeZone();
  const isDesk = useIsDesk();
  const { id, position, status, assigneeId, likes, dislikes } = kase;
  const before = kase.evidence.flatMap(({ photos }) => photos).slice(0, 1);
  const after = afterPhotosOf({
    timeline: kase.events.map(({ step, ...event }) => ({ ...event, status: event.status ?? null })),
  });
  const standing = standingName(categoryOf(workplace, kase)?.workflow, status, kase.events);

  const facts = [
    [t('Assignee'), assigneeId ? staffName(workplace, assigneeId) : t('Nobody')],
    [t('Organisation'), organisationName(workplace, kase.organisationId)],
    [t('Zone'), kase.zoneName ?? t('Outside every zone')],
    [t('First reported'), formatAgo(kase.createdAt)],
  ];
  if (kase.asset) facts.unshift([t('Asset'), kase.asset.name]);
  if (kase.dueAt) facts.push([t('Due'), formatDateTime(kase.dueAt, timeZone)]);
  if (isDone(status) || likes + dislikes > 0) {
    const votes = t(
      '{likes, plural, one {# like} other {# likes}}, {dislikes, plural, one {# dislike} other {# dislikes}}',
      { likes, dislikes },
    );
    facts.push([t('Rating'), votes]);
  }

  // With no room beside the photos, the map would push the reporters' words out of sight.
  const hasRoomForMap = before.length + after.length === 0 || (isDesk && after.length === 0);
  const map = (
    <TownMap
      className={styles.map}
      label={t('Map of this case')}
      view={{ centre: position, zoom: ZOOM.street }}
      pin={{ position, label: caseName(workplace, kase) }}
    />
  );

  return (
    <>
      <Card>
        <div className={styles.spread}>
          <div className={styles.badges} role="status" aria-label={t('Status')}>
            <StatusBadge status={status} name={standing} />
            <CaseBadges kase={kase} />
          </div>
          <DirectionsLink kase={kase} />
        </div>
        <div className={styles.pictures}>
          <BeforeAfter caseId={id} before={before} after={after} />
          {hasRoomForMap && map}
        </div>
        <dl className={styles.facts}>
          {facts.map(([term, value]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <CaseTools kase={kase} />
      </Card>
      <CaseReports kase={kase} />
      {!hasRoomForMap && map}
    </>
  );
}
