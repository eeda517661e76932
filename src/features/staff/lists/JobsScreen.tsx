import {
  checkmarkDoneOutline,
  cloudDoneOutline,
  cloudDownloadOutline,
  cloudOfflineOutline,
  locateOutline,
} from 'ionicons/icons';
import { useMemo, useState, type ReactNode } from 'react';
import type { Case } from '../../../domain/cases/case';
import { nearestFirst } from '../../../domain/cases/search';
import { isOpen } from '../../../domain/cases/status';
import { openJobsOf, sortCases } from '../../../domain/cases/triage';
import { distanceMeters } from '../../../domain/geo/position';
import { message, t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { Note } from '../../../ui/ErrorNote';
import { FilterChips } from '../../../ui/FilterChips';
import { Icon } from '../../../ui/Icon';
import { formatAgo, formatDistance } from '../../../ui/wording';
import { UrgentCases } from '../case/Urgent';
import { SetbacksNote } from '../changes/SetbacksScreen';
import { organisationName } from '../workplace/names';
import type { Readiness } from '../workplace/use-field-kit';
import { useIsDesk } from '../workplace/use-is-desk';
import { useWorkplace } from '../workplace/workplace';
import { CaseList } from './CaseList';
import styles from './lists.module.css';
import { useRound } from './use-round';
import { useWorkerLocation, type WorkerLocation } from './use-worker-location';
import { Workspace } from './Workspace';

const BASE = '/staff/jobs';

const NONE = {
  mine: message('You have no open jobs'),
  free: message('Every open case has someone on it'),
  round: message('Your round is empty'),
  done: message('No jobs finished lately'),
};

const READINESS: Record<Readiness, { icon: string; text: string }> = {
  ready: { icon: cloudDoneOutline, text: message('Your jobs are ready for offline') },
  saving: {
    icon: cloudDownloadOutline,
    text: message('Saving the app, photos and the map for offline…'),
  },
  incomplete: {
    icon: cloudOfflineOutline,
    text: message('The app, some photos or the map are not saved for offline yet'),
  },
  impossible: {
    icon: cloudOfflineOutline,
    text: message(
      'This browser cannot open the app without a signal. Keep this page open, or use another browser.',
    ),
  },
};

export function JobsScreen(props: { openId: string | undefined; readiness: Readiness }): ReactNode {
  const { openId, readiness } = props;
  const workplace = useWorkplace();
  const { cases, profile, shortlist } = workplace;
  // The round may load after this screen has opened.
  const firstTab = profile.role !== 'field_worker' && shortlist.length > 0 ? 'round' : 'mine';
  const [tab = firstTab, setTab] = useState<keyof typeof NONE>();
  const location = useWorkerLocation();
  const { fix } = location;
  const hasSubtitle = !useIsDesk() && profile.organisationId !== null;

  const jobs = useMemo(() => {
    const done = cases.filter((kase) => kase.assigneeId === profile.id && !isOpen(kase.status));
    return {
      mine: sortCases(openJobsOf(cases, profile.id), 'oldest'),
      free: sortCases(openJobsOf(cases, null), 'oldest'),
      round: sortCases(shortlist, 'oldest'),
      done: sortCases(done, 'changed'),
    };
  }, [cases, shortlist, profile.id]);
  const round = useRound(tab === 'round' ? jobs.round : null, fix);
  const listed = round?.stops ?? (fix && tab !== 'done' ? nearestFirst(jobs[tab], fix) : jobs[tab]);

  const factsOf = (kase: Case): (string | false | null)[] => [
    round && t('Stop {number}', { number: listed.indexOf(kase) + 1 }),
    fix && t('{distance} away', { distance: formatDistance(distanceMeters(fix, kase.position)) }),
    formatAgo(tab === 'done' ? kase.updatedAt : kase.createdAt),
  ];

  const tabs = (
    <FilterChips
      label={t('Which jobs')}
      value={tab}
      options={[
        { value: 'mine', label: t('Mine ({count, number})', { count: jobs.mine.length }) },
        { value: 'free', label: t('Unassigned ({count, number})', { count: jobs.free.length }) },
        { value: 'round', label: t('My round ({count, number})', { count: shortlist.length }) },
        { value: 'done', label: t('Finished') },
      ]}
      onChange={setTab}
    />
  );

  const empty = (
    <EmptyState
      icon={checkmarkDoneOutline}
      title={t(NONE[tab])}
      text={
        tab === 'round'
          ? t('Open a case and press “Add to my round”. The stops are put in order for you.')
          : undefined
      }
    >
      {tab === 'mine' && jobs.free.length > 0 && (
        <Button variant="secondary" onClick={() => setTab('free')}>
          {t('Find a job to take')}
        </Button>
      )}
    </EmptyState>
  );

  return (
    <Workspace
      title={t('Jobs')}
      subtitle={hasSubtitle ? organisationName(workplace, profile.organisationId) : undefined}
      base={BASE}
      openId={openId}
      cases={jobs[tab]}
      fix={fix}
      toolbar={tabs}
    >
      <UrgentCases base={BASE} />
      <SetbacksNote />
      {round && (
        <p className={styles.summary}>
          {t('{count, plural, one {# stop} other {# stops}}, {distance} as the crow flies', {
            count: listed.length,
            distance: formatDistance(round.meters),
          })}
        </p>
      )}
      {tab !== 'done' && listed.length > 0 && <LocationNote location={location} />}
      {tab === 'mine' && listed.length > 0 && (
        <p className={styles.summary} role="status">
          <Icon icon={READINESS[readiness].icon} />
          {t(READINESS[readiness].text)}
        </p>
      )}
      <CaseList label={t('Jobs')} cases={listed} base={BASE} {...{ openId, factsOf, empty }} />
    </Workspace>
  );
}

const WITHOUT_LOCATION: Partial<Record<WorkerLocation['status'], string>> = {
  off: message('Your location puts the nearest job first. It stays on this device.'),
  denied: message(
    'Location is blocked, so the oldest job is first. Allow it in the settings of your browser or phone to sort by distance.',
  ),
  unavailable: message('Your location cannot be found, so the oldest job is first.'),
};

function LocationNote({ location: { status, locate } }: { location: WorkerLocation }): ReactNode {
  const text = WITHOUT_LOCATION[status];
  if (!text) return null;
  return (
    <Note icon={locateOutline}>
      <p>{t(text)}</p>
      <Button variant="secondary" onClick={locate}>
        {status === 'off' ? t('Sort by distance') : t('Try again')}
      </Button>
    </Note>
  );
}
