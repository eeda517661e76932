import { alertCircleOutline, checkmarkCircleOutline, lockClosedOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { reportsOf, type Case, type Evidence } from '../../../domain/cases/case';
import type { EvidenceChecks } from '../../../domain/cases/evidence-policy';
import { isAnonymous } from '../../../domain/guests/anonymous';
import { IMPORTED_AUTHOR } from '../../../domain/imports/old-report';
import { t } from '../../../domain/language/translate';
import { ERASED_AUTHOR } from '../../../domain/personal-data/deleted-accounts';
import { Button } from '../../../ui/Button';
import { Card, Hint } from '../../../ui/Card';
import { Icon } from '../../../ui/Icon';
import { Badge } from '../../../ui/StatusBadge';
import { formatDateTime } from '../../../ui/wording';
import { BanAuthor } from '../../people/BanAuthor';
import { EraseReport } from '../../personal-data/EraseReport';
import { PhotoStrip } from '../../photos/PhotoStrip';
import { Replies } from '../../reports/Replies';
import { CallerDetails } from '../office/CallerDetails';
import office from '../office/office.module.css';
import { reportCountText } from '../workplace/names';
import { useWorkplace } from '../workplace/workplace';
import styles from './case.module.css';
import { describeChecks } from './check-wording';
import { Moderated } from './Moderated';

const FIRST_SHOWN = 3;
const PAGE_SIZE = 20;

export function CaseReports({ kase }: { kase: Case }): ReactNode {
  const [shownCount, setShownCount] = useState(FIRST_SHOWN);
  const evidence = [...kase.evidence].sort((a, b) => a.madeAt - b.madeAt);

  return (
    <Card title={reportCountText(reportsOf(kase).length)}>
      <ul className={styles.entries}>
        {evidence.slice(0, shownCount).map((each) => (
          <Report key={each.id} kase={kase} evidence={each} />
        ))}
      </ul>
      {evidence.length > shownCount && (
        <Button variant="quiet" onClick={() => setShownCount(shownCount + PAGE_SIZE)}>
          {t('Show more ({count, number} left)', { count: evidence.length - shownCount })}
        </Button>
      )}
    </Card>
  );
}

function Report({ kase, evidence }: { kase: Case; evidence: Evidence }): ReactNode {
  const { type, madeAt, description, photos, isPrivate, via, checks, isOnBehalf } = evidence;
  const isFromResident = !isOnBehalf && evidence.authorId !== IMPORTED_AUTHOR;
  const isAdmin = useWorkplace().profile.role === 'admin';
  const isPublic = type === 'REPORT' && !isPrivate && kase.visibility === 'public';

  return (
    <li>
      <div className={styles.badges}>
        <Hint>{formatDateTime(madeAt)}</Hint>
        {type === 'COMMENT' && <Badge>{t('Comment')}</Badge>}
        {isPrivate && <Badge icon={lockClosedOutline}>{t('Not shown in public')}</Badge>}
        {isOnBehalf && (
          <Badge>
            {evidence.isCallerUnnamed ? t('For a caller who left no name') : t('For a caller')}
          </Badge>
        )}
        {isAnonymous(evidence.authorId) && <Badge>{t('Anonymous')}</Badge>}
        {via.length > 0 && <Badge>{t('From a merged case')}</Badge>}
      </div>
      {evidence.isErased && <Hint>{t('Its text and photos have been erased.')}</Hint>}
      {description && <p className={styles.text}>{description}</p>}
      <Replies replies={evidence.replies} />
      <PhotoStrip caseId={kase.id} photos={photos} />
      {isPublic && (description !== '' || photos.length > 0) && <Moderated entry={evidence} />}
      {isOnBehalf && !evidence.isErased && !evidence.isCallerUnnamed && (
        <div className={office.tools}>
          <CallerDetails reportId={evidence.id} />
        </div>
      )}
      {type === 'REPORT' && isFromResident && !evidence.isErased && <Checks checks={checks} />}
      {isAdmin && (
        <div className={office.tools}>
          {isFromResident && evidence.authorId !== ERASED_AUTHOR && (
            <BanAuthor reportId={evidence.id} />
          )}
          {!evidence.isErased && <EraseReport reportId={evidence.id} />}
        </div>
      )}
    </li>
  );
}

function Checks({ checks }: { checks: EvidenceChecks }): ReactNode {
  const lines = describeChecks(checks);
  const count = lines.filter(({ isPassed }) => !isPassed).length;

  return (
    <details className={styles.checks}>
      <summary>
        {count === 0
          ? t('Evidence checks passed')
          : t('{count, plural, one {# evidence check} other {# evidence checks}} not passed', {
              count,
            })}
      </summary>
      <ul>
        {lines.map(({ text, isPassed }) => (
          <li key={text} data-passed={isPassed}>
            <Icon icon={isPassed ? checkmarkCircleOutline : alertCircleOutline} />
            <span className="visually-hidden">{isPassed ? t('Passed:') : t('Not passed:')}</span>
            <span>{text}</span>
          </li>
        ))}
      </ul>
    </details>
  );
}
