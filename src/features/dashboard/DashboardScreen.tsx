import { refreshOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import type { Comparison } from '../../domain/dashboard/comparison';
import { DATE_LIMITS, type Figures, type Totals } from '../../domain/dashboard/figures';
import { t } from '../../domain/language/translate';
import { communitiesSeenBy } from '../../domain/organisations/community';
import { dateSchema } from '../../domain/time/time-schemas';
import { localTimeAt } from '../../domain/time/town-time';
import { IconButton } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { FilterChips } from '../../ui/FilterChips';
import { Screen } from '../../ui/Screen';
import { LeaveCommunity } from '../organisations/LeaveCommunity';
import { useCommunityRecords } from '../organisations/use-community-records';
import { useChoice } from '../town/use-choice';
import { useOrganisations, useTimeZone } from '../town/use-town';
import { Answered } from './Answered';
import { Breakdown } from './Breakdown';
import { CommunityFigures } from './CommunityFigures';
import styles from './Dashboard.module.css';
import { Downloads } from './Downloads';
import { Filters } from './Filters';
import { HeatCard } from './HeatCard';
import { MEASURES, type MeasureName } from './measures';
import { StaffTiles } from './Tiles';
import { useFigures } from './use-figures';
import { useGroupings } from './use-groupings';

const FIRST_QUERY = 'period=30-days';
const PERIOD_CHOICES = ['period', 'from', 'to'];

export function DashboardScreen(): ReactNode {
  const { accounts, serverTime } = useDevice();
  const { profile } = useLive(accounts.session);
  const isAdmin = profile?.role === 'admin';
  const own = useOrganisations().find(({ id }) => id === profile?.organisationId);
  const today = localTimeAt(serverTime().latest, useTimeZone()).date;

  const choiceName = isAdmin ? 'town-dashboard' : 'dashboard';
  const [query, setQuery] = useChoice('tab', choiceName, FIRST_QUERY);
  const isAskable = hasWholeDates(query);
  const records = useCommunityRecords();
  const [community] = profile ? communitiesSeenBy(records, profile) : [];
  const [view, setView] = useChoice<'own' | 'community'>('tab', 'dashboard-view', 'own');
  const isComparing = community !== undefined && view === 'community';
  const asked = useFigures<Figures>('/api/dashboard', isAskable && !isComparing ? query : null);
  const compared = useFigures<Comparison>(
    '/api/dashboard/communities',
    isAskable && isComparing ? periodIn(query) : null,
  );
  const { figures, reload } = isComparing ? compared : asked;

  return (
    <Screen
      title={t('Dashboard')}
      subtitle={isAdmin ? undefined : own?.name}
      layout="wide"
      actions={<IconButton icon={refreshOutline} label={t('Count again')} onClick={reload} />}
    >
      {community && (
        <FilterChips
          label={t('Whose figures')}
          options={[
            { value: 'own', label: isAdmin ? t('All cases') : t('Our cases') },
            { value: 'community', label: isAdmin ? t('Communities') : community.name },
          ]}
          value={view}
          onChange={setView}
        />
      )}
      <Filters
        query={query}
        onQuery={setQuery}
        shown={figures?.period ?? { from: today, to: today }}
        isAdmin={isAdmin}
        isPeriodOnly={isComparing}
      />
      {!isAskable ? (
        <ErrorNote error={t('Give a first day, and a last day that is not before it.')} />
      ) : isComparing ? (
        <Answered asked={compared} onQuery={setQuery}>
          {(comparison) => <CommunityFigures {...comparison} />}
        </Answered>
      ) : (
        <Answered asked={asked} onQuery={setQuery}>
          {(figures) => <AllFigures figures={figures} query={query} isAdmin={isAdmin} />}
        </Answered>
      )}
      {isComparing && own?.kind === 'municipality' && (
        <LeaveCommunity community={community} municipalityId={own.id} />
      )}
    </Screen>
  );
}

function AllFigures(props: { figures: Figures; query: string; isAdmin: boolean }): ReactNode {
  const { figures, query, isAdmin } = props;
  const [measure, setMeasure] = useChoice<MeasureName>('tab', 'dashboard-measure', 'flow');
  const groupings = useGroupings<Totals>(isAdmin ? figures : { ...figures, byOrganisation: [] });
  const names = Object.keys(MEASURES) as MeasureName[];

  return (
    <>
      <StaffTiles totals={figures.totals} />
      <FilterChips
        label={t('Show in the tables')}
        options={names.map((value) => ({ value, label: t(MEASURES[value].label) }))}
        value={measure}
        onChange={setMeasure}
      />
      <div className={styles.columns}>
        {groupings.map((grouping) => (
          <Breakdown key={grouping.title} grouping={grouping} measure={MEASURES[measure]} />
        ))}
      </div>
      <HeatCard heat={figures.heat} />
      <Downloads query={query} period={figures.period} groupings={groupings} />
      <Hint>
        {t(
          'Fixed means verified or closed, and not reopened since. A reopened case counts as open all along, so its time to fix runs from its first report to its last fix. The backlog is what was open at the end of the period. Merged cases count once.',
        )}
      </Hint>
    </>
  );
}

function periodIn(query: string): string {
  const choices = [...new URLSearchParams(query)];
  return String(new URLSearchParams(choices.filter(([name]) => PERIOD_CHOICES.includes(name))));
}

/** A year that is half typed, such as 0202, is not sent. */
function hasWholeDates(query: string): boolean {
  const { period, from = '', to = '' } = Object.fromEntries(new URLSearchParams(query));
  const areDates = [from, to].every((day) => dateSchema.safeParse(day).success);
  return (
    Boolean(period) || (areDates && DATE_LIMITS.min <= from && from <= to && to <= DATE_LIMITS.max)
  );
}
