import { lockClosedOutline, megaphoneOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { Case, CaseEvent } from '../../../domain/cases/case';
import { isSaidInPublic } from '../../../domain/cases/views';
import { t } from '../../../domain/language/translate';
import { ButtonRow } from '../../../ui/Button';
import { Card } from '../../../ui/Card';
import { Badge } from '../../../ui/StatusBadge';
import { publicSteps, Timeline } from '../../../ui/Timeline';
import { PhotoStrip } from '../../photos/PhotoStrip';
import { FormButton } from '../changes/open-form';
import { useWorkplace } from '../workplace/workplace';
import { Audience } from './Audience';
import { eventAuthor, eventTitle } from './event-wording';
import { Moderated } from './Moderated';

export function CaseTimeline({ kase }: { kase: Case }): ReactNode {
  const workplace = useWorkplace();
  const steps = kase.events.map((event) => ({
    id: event.id,
    at: event.at,
    status: event.status,
    title: eventTitle(workplace, event),
    byline: workplace.waitingIds.has(event.id)
      ? t('Waiting to send')
      : eventAuthor(workplace, event),
    extra: <EventContent kase={kase} event={event} />,
  }));

  return (
    <Card title={t('History')}>
      <Timeline steps={[...publicSteps({ createdAt: kase.createdAt, timeline: [] }), ...steps]} />
      {kase.mergedInto === null && (
        <ButtonRow>
          <FormButton form="note" icon={lockClosedOutline}>
            {t('Private note')}
          </FormButton>
          <FormButton form="update" icon={megaphoneOutline}>
            {t('Public update')}
          </FormButton>
        </ButtonRow>
      )}
    </Card>
  );
}

function EventContent({ kase, event }: { kase: Case; event: CaseEvent }): ReactNode {
  if (event.note === '' && event.photos.length === 0) {
    const isForStaff = event.step && !isSaidInPublic(event);
    return isForStaff && <Badge icon={lockClosedOutline}>{t('Staff only')}</Badge>;
  }
  return (
    <Audience kase={kase} isPublic={isSaidInPublic(event)}>
      {event.note && <p>{event.note}</p>}
      <PhotoStrip caseId={kase.id} photos={event.photos} />
      {isSaidInPublic(event) && kase.mergedInto === null && <Moderated entry={event} />}
    </Audience>
  );
}
