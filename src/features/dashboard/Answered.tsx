import { cloudOfflineOutline, statsChartOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { Comparison } from '../../domain/dashboard/comparison';
import type { PublicFigures } from '../../domain/dashboard/figures';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { EmptyState } from '../../ui/EmptyState';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { formatDateTime } from '../../ui/wording';
import { useTimeZone } from '../town/use-town';
import { describeDays } from './figure-wording';
import type { AskedFigures } from './use-figures';

interface AnsweredProps<T> {
  asked: AskedFigures<T>;
  onQuery: (query: string) => void;
  children: (figures: T) => ReactNode;
}

/** The figures with how old they are, or why there are none. */
export function Answered<T extends PublicFigures | Comparison>(props: AnsweredProps<T>): ReactNode {
  const { figures, state, error, lastQuery, reload } = props.asked;
  const timeZone = useTimeZone();
  const failure = state === 'failed' && <ErrorNote error={error} onRetry={reload} />;

  if (!figures && state !== 'offline') return failure || <ListSkeleton />;
  if (!figures) {
    return (
      <EmptyState
        icon={cloudOfflineOutline}
        title={t('These figures are not on this device')}
        text={t('They load as soon as the server can be reached.')}
      >
        {lastQuery !== undefined && (
          <Button variant="secondary" onClick={() => props.onQuery(lastQuery)}>
            {t('Show the last figures')}
          </Button>
        )}
      </EmptyState>
    );
  }

  const when = {
    days: describeDays(figures.period),
    time: formatDateTime(figures.countedAt, timeZone),
  };
  return (
    <>
      {failure}
      <div role="status">
        {state === 'offline' ? (
          <Note icon={cloudOfflineOutline}>
            {t('No signal. These are the last figures for {days}, counted {time}.', when)}
          </Note>
        ) : (
          <Hint>
            {state === 'loading'
              ? t('{days}, counted {time}. Counting again…', when)
              : t('{days}, counted {time}.', when)}
          </Hint>
        )}
      </div>
      {'communities' in figures || figures.byCategory.length > 0 ? (
        props.children(figures)
      ) : (
        <EmptyState
          icon={statsChartOutline}
          title={t('No cases in this period')}
          text={t('None was opened or fixed, and none was waiting.')}
        />
      )}
    </>
  );
}
