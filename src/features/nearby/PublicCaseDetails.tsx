import { useMemo, type ReactNode } from 'react';
import { standingName } from '../../domain/cases/standing';
import { isDone } from '../../domain/cases/status';
import { afterPhotosOf, type PublicCase } from '../../domain/cases/view-types';
import { t } from '../../domain/language/translate';
import { Card } from '../../ui/Card';
import { ZOOM } from '../../ui/map/map-props';
import { StatusBadge } from '../../ui/StatusBadge';
import { publicSteps, Timeline } from '../../ui/Timeline';
import { formatAgo } from '../../ui/wording';
import { FollowCase } from '../following/FollowCase';
import { BeforeAfter } from '../photos/BeforeAfter';
import { PhotoStrip } from '../photos/PhotoStrip';
import { TownMap } from '../town/TownMap';
import { useCategories, useOrganisations } from '../town/use-town';
import styles from './PublicCase.module.css';
import { PublicVote } from './PublicVote';

export function PublicCaseDetails({ kase, title }: { kase: PublicCase; title: string }): ReactNode {
  const { id, position, status, reportCount } = kase;
  const organisation = useOrganisations().find((each) => each.id === kase.organisationId);
  const workflow = useCategories().find((each) => each.id === kase.categoryId)?.workflow;
  const markers = useMemo(
    () => [{ id, position, status, label: title }],
    [id, position, status, title],
  );
  const after = afterPhotosOf(kase);

  const facts = [
    [t('Address'), kase.address],
    [t('Zone'), kase.zoneName],
    [t('Handled by'), organisation?.name ?? t('Not decided yet')],
    [t('Reported'), t('{reportCount, plural, one {Once} other {# times}}', { reportCount })],
  ].filter(([, value]) => value);

  return (
    <>
      <BeforeAfter caseId={id} before={kase.photos} after={after} />
      <Card>
        <p className={styles.status}>
          <StatusBadge status={status} name={standingName(workflow, status, kase.timeline)} />
          {formatAgo(
            kase.timeline.findLast((each) => each.status ?? each.step)?.at ?? kase.createdAt,
          )}
        </p>
        {kase.description && <p className={styles.description}>{kase.description}</p>}
        <dl className={styles.facts}>
          {facts.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </Card>
      {isDone(status) && <PublicVote caseId={id} />}
      <Card title={t('What has happened')}>
        <Timeline
          steps={publicSteps(
            kase,
            ({ photos }) => photos !== after && <PhotoStrip caseId={id} photos={photos} />,
          )}
        />
      </Card>
      <FollowCase caseId={id} title={title} address={kase.address} />
      <TownMap
        label={t('Where it is')}
        className={styles.map}
        markers={markers}
        view={{ centre: position, zoom: ZOOM.street }}
        canLocate
      />
    </>
  );
}
