import { createOutline, personOutline, printOutline, timeOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useSearch } from 'wouter';
import { t } from '../../../../domain/language/translate';
import { formatDate, formatDuration } from '../../../../domain/time/time-wording';
import { approvedMinutes } from '../../../../domain/volunteers/hours/totals';
import type { RosterEntry } from '../../../../domain/volunteers/roster/roster';
import { Button, ButtonLink, ButtonRow, IconButton } from '../../../../ui/Button';
import { Card, Hint } from '../../../../ui/Card';
import { EmptyState } from '../../../../ui/EmptyState';
import { Screen } from '../../../../ui/Screen';
import { useTimeZone } from '../../../town/use-town';
import { HoursSheet } from '../../hours/HoursSheet';
import { useVolunteerSettings } from '../../use-volunteer-settings';
import { CheckList, RefusedDecisions } from '../checks/CheckList';
import { backFromPerson, personPath } from '../desk-paths';
import { RowGroup } from '../DeskRow';
import { Missing } from '../Missing';
import { HoursRow } from '../review/HoursRow';
import { HoursSetbacks } from '../review/HoursSetbacks';
import { ReviewSheet } from '../review/ReviewSheet';
import { useHoursHistory } from '../use-hours-history';
import { usePage } from '../use-page';
import { useRoster, type Roster } from '../use-roster';
import { Membership } from './Membership';
import { PersonShifts } from './PersonShifts';
import { RenameSheet } from './RenameSheet';

export function PersonScreen({ id }: { id: string }): ReactNode {
  const roster = useRoster();
  const entry = roster.entries.find(({ volunteerId }) => volunteerId === id);
  return entry ? <PersonPage roster={roster} entry={entry} /> : <NotOnRoster roster={roster} />;
}

export function NotOnRoster({ roster }: { roster: Roster }): ReactNode {
  const back = backFromPerson(useSearch());
  return (
    <Missing title={t('Volunteer')} back={back} status={roster.status}>
      <EmptyState icon={personOutline} title={t('This person is not on your roster')} />
    </Missing>
  );
}

function PersonPage({ roster, entry }: { roster: Roster; entry: RosterEntry }): ReactNode {
  const { volunteerId, organisationId, origin, since, leftAt } = entry;
  const person = roster.personOf(volunteerId);
  const skills = useVolunteerSettings().skills.filter(({ needsCheck }) => needsCheck);
  const back = backFromPerson(useSearch());
  const timeZone = useTimeZone();
  const history = useHoursHistory({ volunteer_id: volunteerId });
  const hours = history.items.filter((each) => each.volunteerId === volunteerId);
  const { shown, more } = usePage(hours, 20);
  const [sheet, setSheet] = useState<'rename' | 'hours'>();
  const [openId, setOpenId] = useState<string>();
  const opened = hours.find(({ id }) => id === openId);
  const close = (): void => setSheet(undefined);

  const isHere = !person.isDeleted;
  const rename = origin && isHere && (
    <IconButton icon={createOutline} label={t('Rename')} onClick={() => setSheet('rename')} />
  );

  return (
    <Screen title={person.name} back={back} actions={rename}>
      <RefusedDecisions roster={roster} volunteerId={volunteerId} />
      <HoursSetbacks roster={roster} hours={history.items} />
      <Card title={t('{total} approved', { total: formatDuration(approvedMinutes(hours)) })}>
        <div>
          {person.email && (
            <a href={`mailto:${encodeURIComponent(person.email).replace('%40', '@')}`}>
              {person.email}
            </a>
          )}
          {origin === 'registered' && <Hint>{t('No email or phone')}</Hint>}
          <Hint>
            {leftAt === undefined
              ? t('On the roster since {date}', { date: formatDate(since, timeZone) })
              : t('Taken off the roster on {date}', { date: formatDate(leftAt, timeZone) })}
          </Hint>
        </div>
        {isHere && (
          <ButtonRow>
            <Button icon={timeOutline} onClick={() => setSheet('hours')}>
              {t('Enter hours')}
            </Button>
            <ButtonLink
              variant="secondary"
              icon={printOutline}
              href={`${personPath(volunteerId)}/statement`}
            >
              {t('Statement')}
            </ButtonLink>
          </ButtonRow>
        )}
      </Card>
      {history.note}
      {isHere && <PersonShifts roster={roster} volunteerId={volunteerId} />}
      {isHere && skills.length > 0 && (
        <Card title={t('Qualifications')}>
          <CheckList
            roster={roster}
            checks={skills.map(({ id }) => ({ volunteerId, skillId: id }))}
          />
        </Card>
      )}
      <RowGroup
        title={t('Hours')}
        rows={shown.map((each) => (
          <HoursRow key={each.id} hours={each} onOpen={() => setOpenId(each.id)} />
        ))}
      />
      {more}
      {isHere && <Membership entry={entry} name={person.name} />}

      {sheet === 'rename' && <RenameSheet person={person} onClose={close} />}
      {sheet === 'hours' && (
        <HoursSheet volunteerId={volunteerId} organisationId={organisationId} onClose={close} />
      )}
      {opened && <ReviewSheet hours={opened} onClose={() => setOpenId(undefined)} />}
    </Screen>
  );
}
